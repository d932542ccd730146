import { join } from 'node:path';
import {
  freePorts,
  runCli,
  runSql,
  startHttpServer,
  startPlainSubgraph,
  startProcess,
  tempDir,
} from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';
import { adminToken, fileWith, registryOn, shelf, startFollower } from './world.ts';

const next = shelf.replace('pages: Int', 'pages: Int weight: Int');

test('a publish reaches every gateway, and they outlast the registry, which is backed up', async () => {
  await using subgraph = await startPlainSubgraph(next, { Query: { books: () => [{ id: '1', weight: 3 }] } });
  const [port, dataDir] = [await freePorts(), await tempDir()];
  const env = { ORRERY_REGISTRY_URL: `http://localhost:${port}`, ORRERY_REGISTRY_TOKEN: adminToken };
  const orrery = (...args) => runCli(args, { env });
  async function start(directory) {
    const started = await startProcess(['registry', '--data-dir', directory], { port, env });
    onTestFinished(() => started.stop());
    return started;
  }
  const registry = await start(dataDir);
  await orrery('publish', 'shelf', '--schema', await fileWith(shelf), '--url', subgraph.url);
  const place = { origin: `http://127.0.0.1:${port}` };
  const kept = { ...env, ORRERY_LAST_GOOD_SUPERGRAPH: join(await tempDir(), 'kept.graphql') };
  await using one = await startFollower(place, kept);
  await using two = await startFollower(place);

  expect((await orrery('publish', 'shelf', '--schema', await fileWith(next), '--wait')).stdout).toContain(
    'Every gateway serves it (2)',
  );
  const answer = { books: [{ weight: 3 }] };
  expect([await one.data('{ books { weight } }'), await two.data('{ books { weight } }')]).toEqual([
    answer,
    answer,
  ]);
  await one.stop();
  expect(JSON.parse((await orrery('gateways', '--json')).stdout)).toMatchObject([
    { name: expect.stringContaining(`:${two.port}`), version: 2 },
  ]);

  const [backup, restored] = [join(await tempDir(), 'all.backup'), join(await tempDir(), 'data')];
  expect(await orrery('backup', backup, '--data-dir', dataDir)).toMatchObject({ code: 0 });
  expect(await registry.stop()).toMatchObject({ code: 0 });
  await using again = await startFollower(place, kept);
  expect([await again.data('{ books { weight } }'), await two.data('{ books { weight } }')]).toEqual([
    answer,
    answer,
  ]);

  expect((await orrery('restore', backup, '--data-dir', restored)).stdout).toContain('Restored registry');
  await start(restored);
  expect((await orrery('rollback', 'shelf', '--accept', 'Book.weight', '--wait')).stdout).toMatch(
    /Published version 3.*\nEvery gateway serves it \(2\)/,
  );
  expect((await again.error('{ books { weight } }')).extensions.code).toBe('GRAPHQL_VALIDATION_FAILED');
});

test('--wait names a gateway that refuses the version, or is late', async () => {
  await using registry = await registryOn();
  await registry.publish('shelf', shelf);
  const pose = (status) =>
    fetch(`${registry.origin}/supergraph`, {
      headers: {
        authorization: adminToken,
        'x-orrery-gateway': encodeURIComponent(
          JSON.stringify({ id: 'a', name: 'old:1', version: 1, pollMs: 60_000, ...status }),
        ),
      },
    });
  const publish = async () =>
    registry.orrery([
      'publish',
      'shelf',
      '--schema',
      await fileWith(next),
      '--no-ask',
      '--wait',
      '--timeout',
      '1',
    ]);
  await pose({ refusal: null, refusedVersion: null });
  expect(await publish()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('These do not serve it: old:1'),
  });
  await pose({ refusal: 'Too new.', refusedVersion: 2 });
  expect((await publish()).stderr).toContain('old:1 refuses it. Too new.');
});

test("the registry's token goes to no other source", async () => {
  await using registry = await registryOn();
  await registry.publish('shelf', shelf);
  const [sdl, seen] = [await registry.supergraph(), new Set()];
  await using other = await startHttpServer(
    ({ headers }, response) => (seen.add(headers.authorization), response.end(sdl)),
  );
  await using _gateway = await startFollower(other, registry.access());
  expect([...seen]).toEqual([undefined]);
});

test('a version that a gateway has had is not given out again, on a database that has gone back with no sign of it', async () => {
  await using own = await registryOn();
  const publish = async (fields) => (await own.publish('shelf', `type Query { ${fields} }`)).version;
  for (const fields of ['a: Int', 'a: Int b: Int']) await publish(fields);
  await using gateway = await startFollower(own);
  await runSql(
    own.databaseUrl,
    'delete from revisions where version = 2; delete from versions where version = 2; alter sequence version_numbers restart with 1',
  );
  await expect.poll(gateway.output).toContain('the registry has lost a published version');
  expect(await publish('a: Int c: Int')).toBe(3);
});
