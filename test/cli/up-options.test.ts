import { spawnSync } from 'node:child_process';
import { chownSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  createDatabase,
  freePorts,
  graphqlClient,
  runCli,
  runSql,
  spawnCli,
  startGraph,
  tempDir,
} from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';
import { familyOf, isAlive, isRoot, uidOf } from './processes.ts';

// Root hands this test to "nobody", unless the checkout or Node is in a folder closed to others.
const nobody = { uid: 65_534, gid: 65_534 };
const launcher = join(import.meta.dirname, '../../packages/cli/bin/orrery.js');
const user =
  isRoot && spawnSync(process.execPath, ['--check', launcher], nobody).status === 0 ? nobody : undefined;

test("works as an ordinary user, with no demo data and one database of the user's own", async () => {
  const database = await createDatabase('planets');
  onTestFinished(() => database.drop());
  const home = await tempDir();
  if (user) chownSync(home, user.uid, user.gid);

  const graph = await startGraph({
    user,
    dataDir: join(home, 'data'),
    args: ['--no-demo-data'],
    env: { PLANETS_DATABASE_URL: database.url },
  });
  onTestFinished(() => graph.stop());

  expect(uidOf((await graph.status()).postgres.pid)).not.toBe(0);
  expect(graph.output()).not.toContain('john_doe');
  expect(await graphqlClient(graph.url).data('{ planets { name } satellites { name } }')).toEqual({
    planets: [],
    satellites: [],
  });

  const rows = await runSql(database.url, "select tablename from pg_tables where schemaname = 'public'");
  expect(rows).toContainEqual({ tablename: 'planets' });
});

test('a process that cannot start says why, and everything else stops', async () => {
  const dataDir = await tempDir();
  const args = ['up', '--data-dir', dataDir, '--port', String(await freePorts())];
  const { code, stderr } = await runCli(args, { env: { PLANETS_DATABASE_URL: 'mysql://localhost/planets' } });
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /^planets: Wrong settings: PLANETS_DATABASE_URL .*\nplanets did not start \(exit code 1\)\.\n$/,
  );
  expect(existsSync(join(dataDir, 'postgres/cluster/postmaster.pid'))).toBe(false);
});

test('Ctrl-C during the first start leaves no process', async () => {
  const up = await spawnCli(['up', '--port', String(await freePorts())]);
  await up.waitUntil(() => up.output().includes('PostgreSQL is ready'));
  const family = familyOf(up.pid);
  process.kill(-up.pid, 'SIGINT');
  expect(await up.exited).toMatchObject({ code: 0, stderr: '' });
  expect(family.filter(isAlive)).toEqual([]);
});
