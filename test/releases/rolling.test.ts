import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { federation, graphqlClient, runCli, runSql, tempDir } from '@orrery/testing';
import { buildSchema } from 'graphql';
import { afterAll, expect, test } from 'vitest';
import { publishOn } from '../consistency/publishing-model.ts';
import { createFleet, newDatabases, processes, registryToken } from './fleet.ts';
import { checkOut, lastRelease, workingTree } from './releases.ts';
import { createTraffic } from './traffic.ts';

const stack = new AsyncDisposableStack();
afterAll(() => stack.disposeAsync(), 120_000);
const released = await checkOut(lastRelease);
// It closes idle connections under requests, unless callers have had time to leave them.
const old = { ...released, env: { ...released.env, ORRERY_SHUTDOWN_DELAY_MS: '2000' } };
const fleet = stack.use(await createFleet());
for (const name of processes) await fleet.deploy(name, old);
const traffic = stack.use(await createTraffic(fleet));
const client = graphqlClient(fleet.url);
const totals = async () =>
  (await client.data('{ totals { users planets satellites articles comments } }')).totals;

/** Gives the versions that a subgraph's coming, changing and going makes. */
async function usePublishing() {
  const versions = [];
  const sdl = (fields) => JSON.stringify(`${federation('@key')} type Query { ${fields} }`);
  const options = 'options: { ask: false, accept: ["Query"] }';
  for (const field of [
    `publish(subgraph: "extra", url: "http://127.0.0.1:1", sdl: ${sdl('a: Int')}, ${options})`,
    `publish(subgraph: "extra", sdl: ${sdl('a: Int b: Int')}, ${options})`,
    `rollback(subgraph: "extra", ${options})`,
    `unpublish(subgraph: "extra", ${options})`,
  ]) {
    const { outcome } = await graphqlClient(fleet.registryUrl).data(
      `mutation { outcome: ${field} { status version } }`,
      { token: registryToken },
    );
    expect(outcome.status).toBe('PUBLISHED');
    versions.push(outcome.version);
  }
  return versions;
}

test(
  'the last release is upgraded and rolled back, one process at a time, with nothing lost',
  { timeout: 900_000 },
  async () => {
    const before = await totals();
    const load = traffic.start();
    await load.wholeRound();
    const versions = [];
    for (const [release, order] of [
      [workingTree, processes],
      [old, processes.toReversed()],
    ] as const) {
      for (const name of order) {
        await fleet.deploy(name, release);
        await load.wholeRound();
      }
      versions.push(...(await usePublishing()));
    }

    expect(await load.stop()).toEqual([]);
    for (const { name, ids } of traffic.subscribers) expect(ids(), name).toEqual(traffic.caused[name]);
    // Only a deletion's event takes the satellite that each planet leaves, and the comment that each article does.
    await expect.poll(totals).toEqual(before);
    expect(
      fleet.logLines().filter((line) => /from its start|checking every stored id|"level":"error"/.test(line)),
    ).toEqual([]);
    expect(versions).toEqual([...new Set(versions)].toSorted((a, b) => a - b));
    console.log(`${traffic.requests()} requests`);
  },
);

test('beside a replica of the last release, no subscriber or cursor misses an article', async () => {
  const added = await fleet.start('articles', workingTree);
  const token = await client.signIn('john_doe');
  const replicas = [fleet.urlOf('articles'), added.url].map((url) => ({ url, token }));
  expect(await publishOn(replicas, fleet.databases.ARTICLES_DATABASE_URL, { tag: 'mixed' })).toEqual([]);
  await added.stop();
});

test('that load has every mutation and subscription', () => {
  const schema = buildSchema(readFileSync(join(old.folder, 'infra/supergraph.graphql'), 'utf8'), {
    assumeValid: true,
  });
  const fields = [schema.getMutationType(), schema.getSubscriptionType()].flatMap((type) =>
    Object.keys(type.getFields()),
  );
  expect(traffic.used()).toEqual(expect.arrayContaining(fields));
});

async function backUp({ command, env }) {
  const file = join(await tempDir(), 'a.backup');
  expect(await runCli(['backup', file], { command, env: { ...env, ...fleet.databases } })).toMatchObject({
    code: 0,
  });
  return file;
}

async function restore({ command, env }, file) {
  const databases = await newDatabases(stack);
  const { code, stderr } = await runCli(['restore', file], { command, env: { ...env, ...databases } });
  if (code !== 0) throw new Error(stderr);
  return databases;
}

const rowsOf = (databases, service, table) =>
  runSql(databases[`${service}_DATABASE_URL`], `select * from ${table} order by 1`);

test(
  'a backup that the last release takes afterwards is restored by it, and whole by this one',
  { timeout: 300_000 },
  async () => {
    await runSql(fleet.databases.AUTH_DATABASE_URL, 'insert into demotions (user_id) select id from users');
    const file = await backUp(old);
    const [byOld, byNew] = [await restore(old, file), await restore(workingTree, file)];
    for (const [service, table, ...restored] of [
      ['AUTH', 'users', byOld, byNew],
      ['ARTICLES', 'articles', byOld, byNew],
      ['REGISTRY', 'versions', byOld, byNew],
      ['AUTH', 'demotions', byNew],
      ['AUTH', 'additive_migrations', byNew],
    ])
      for (const databases of restored)
        expect(await rowsOf(databases, service, table)).toEqual(
          await rowsOf(fleet.databases, service, table),
        );
  },
);

test("a migration like auth's 0004 fails the load, and the restore", { timeout: 300_000 }, async () => {
  expect(await traffic.once()).toEqual([]);
  await runSql(fleet.databases.AUTH_DATABASE_URL, 'alter table sessions add column name text');
  expect(await traffic.once()).toEqual([expect.stringContaining('account: INTERNAL_SERVER_ERROR')]);
  await expect(restore(old, await backUp(old))).rejects.toThrow(
    'column "name" of relation "sessions" does not exist',
  );
});
