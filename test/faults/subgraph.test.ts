import {
  codesOf,
  createDatabase,
  createTokenIssuer,
  freePorts,
  graphqlClient,
  holdLock,
  runSql,
  startHttpServer,
  startProcess,
} from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';

const database = await createDatabase('planets');
const issuer = await createTokenIssuer();
const keysPort = await freePorts();
const env = {
  PLANETS_DATABASE_URL: database.url,
  ORRERY_DEMO_DATA: 'on',
  ORRERY_JWKS_URL: `http://127.0.0.1:${keysPort}`,
  ORRERY_DATABASE_POOL_SIZE: '1',
  ORRERY_DATABASE_POOL_TIMEOUT_MS: '1000',
  ORRERY_DATABASE_STATEMENT_TIMEOUT_MS: '3000',
};
const planets = await startProcess(['serve', 'planets'], { env });
afterAll(() => planets.stop().then(database.drop));
const client = graphqlClient(planets.url);
const admin = await issuer.user('ADMIN');

const here = 'from pg_stat_activity where datname = current_database()';
const blocked = () => runSql(database.url, `select ${here} and wait_event_type = 'Lock'`);
const cutConnections = () =>
  runSql(database.url, `select pg_terminate_backend(pid) ${here} and application_name like 'orrery-%'`);
const rename = (user, name) =>
  client.request(`mutation { updatePlanet(id: 1, input: { name: "${name}" }) { name } }`, user);

const hold = (statement) => holdLock(database.url, statement);

test('with no keys yet it says so, and once it has them it verifies tokens while auth is down', async () => {
  const early = await rename(admin, 'Early');
  expect(codesOf(early)).toEqual(['SUBGRAPH_UNAVAILABLE at updatePlanet']);
  expect(early.errors?.[0].message).toContain('signing keys are unavailable');
  expect(await client.data('{ planet(id: 1) { name } }', admin)).toEqual({ planet: { name: 'Mercury' } });
  {
    await using _auth = await startHttpServer(
      (_, response) => response.end(JSON.stringify(issuer.publicKeys)),
      keysPort,
    );
    expect(codesOf(await rename(admin, 'Hermes'))).toEqual([]);
  }
  // A token from an unknown key makes it try auth again, which must not cost it the keys that it has.
  await rename(await (await createTokenIssuer()).user('ADMIN'), 'Stranger');
  expect(codesOf(await rename(await issuer.user('ADMIN'), 'Mercury'))).toEqual([]);
});

test('losing its connections, idle or in mid-transaction, costs at most the request under way', async () => {
  await cutConnections();
  await expect.poll(async () => codesOf(await client.request('{ planets { id } }'))).toEqual([]);
  {
    await using _lock = await hold('lock table orrery_outbox in share mode');
    const deleting = client.error('mutation { deletePlanet(id: 2) }', admin);
    await expect.poll(blocked).toHaveLength(1);
    await cutConnections();
    expect((await deleting).extensions).toEqual({
      code: 'SUBGRAPH_UNAVAILABLE',
      requestId: expect.any(String),
    });
  }
  expect(await client.data('{ planet(id: 2) { name } }')).toEqual({ planet: { name: 'Venus' } });
});

test('a write whose connection is lost outside a transaction has an unknown outcome', async () => {
  await using _lock = await hold('select from planets for update');
  const changing = client.request(
    'mutation { updatePlanet(id: 1, input: { type: ICE_GIANT }) { name } }',
    admin,
  );
  await expect.poll(blocked).toHaveLength(1);
  await cutConnections();
  expect((await changing).errors?.[0].extensions.outcome).toBe('UNKNOWN');
});

test('a statement and a wait for the pool each have a time limit', async () => {
  await using _lock = await hold('lock table planets');
  const stuck = client.request('{ planets { id } }');
  await expect.poll(blocked).toHaveLength(1);
  expect(codesOf(await client.request('{ totals { planets } }'))).toEqual([
    'SUBGRAPH_UNAVAILABLE at totals.planets',
  ]);
  expect(codesOf(await stuck)).toEqual(['SUBGRAPH_UNAVAILABLE at planets']);
  await expect.poll(planets.output).toMatch(/timeout exceeded when trying to connect[^]*statement timeout/);
});

test('an unexpected error shows no SQL to the client, and is logged under its request id', async () => {
  await runSql(database.url, 'alter table planets rename to hidden');
  const error = await client.error('{ planets { id } }');
  await runSql(database.url, 'alter table hidden rename to planets');
  expect(error).toMatchObject({
    message: 'Something went wrong on our side.',
    extensions: { code: 'INTERNAL_SERVER_ERROR' },
  });
  await expect
    .poll(planets.output)
    .toMatch(new RegExp(`${String(error.extensions.requestId)}.*does not exist`));
});

test('SIGTERM lets a write under way commit', async () => {
  let renaming;
  {
    await using _lock = await hold('select from planets for update');
    renaming = rename(admin, 'Drained');
    await expect.poll(blocked).toHaveLength(1);
    planets.kill('SIGTERM');
    await expect
      .poll(() =>
        fetch(new URL('/readyz', planets.url)).then(
          ({ ok }) => ok,
          () => false,
        ),
      )
      .toBe(false);
  }
  expect((await renaming).data).toEqual({ updatePlanet: { name: 'Drained' } });
  expect((await planets.exited).code).toBe(0);
});
