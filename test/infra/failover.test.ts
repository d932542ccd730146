import { connect, kitMigrations, migrate, openDatabase, writeHorizon, writeTime } from '@orrery/postgres';
import { codesOf, freePorts, startLoad, transports } from '@orrery/testing';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { log } from '../../packages/postgres/test/database.ts';
import { createMetrics } from '../../packages/runtime/src/index.ts';
import { registryOn, startFollower } from '../registry/world.ts';
import { createCatalogue } from './catalogue.ts';
import { startMovableAddress } from './movable-address.ts';
import { startPgBouncer, startPostgres, urlOf } from './postgres.ts';

const latest = 'subscription { latestPlanet { name } }';
const namesOf = ({ events }) => events.map(({ data }) => data.latestPlanet.name);

async function subscribe(planets, options) {
  const subscriber = transports.WebSocket(planets.url, latest, { extensions: { sinceMs: 0 }, ...options });
  await subscriber.ready;
  return subscriber;
}

async function cutOff(standby, primary) {
  await standby.sql("alter system set primary_conninfo = ''");
  await standby.sql('select pg_reload_conf()');
  await expect.poll(() => primary.sql('select from pg_stat_replication')).toEqual([]);
}

async function startCluster() {
  const stack = new AsyncDisposableStack();
  const primary = stack.use(await startPostgres());
  await primary.add('planets');
  const address = stack.use(await startMovableAddress(primary));
  return Object.assign(stack, { primary, address });
}

test("on a standby, a page by time stops short of the primary's write that is under way", async () => {
  await using cluster = await startCluster();
  const options = { service: 'planets', log, poolSize: 2, poolTimeoutMs: 10_000, statementTimeoutMs: 0 };
  await using db = connect({ ...options, url: urlOf('planets', cluster.primary) });
  await migrate(db, kitMigrations);
  const standby = cluster.use(await cluster.primary.standby());
  await using copy = openDatabase({ ...options, url: urlOf('planets', standby) }, createMetrics('planets'));
  await db.transaction().execute(async (transaction) => {
    const [{ date }] = (await sql<any>`select ${writeTime} as date`.execute(transaction)).rows;
    const horizon = writeHorizon(copy.dbOf({}));
    expect([(await horizon.settle()).time < date, horizon.known()]).toEqual([true, '']);
  });
});

test('when a standby that lacks the last events is promoted, subscribers are told and readers of deletions reconcile', async () => {
  await using cluster = await startCluster();
  const { primary, address } = cluster;
  const own = cluster.use(await startPostgres());
  await own.add('satellites');
  await using catalogue = await createCatalogue();
  const planets = await catalogue.serve('planets', { PLANETS_DATABASE_URL: urlOf('planets', address) });
  const satellites = await catalogue.serve('satellites', {
    SATELLITES_DATABASE_URL: urlOf('satellites', own),
  });
  const countOf = async (id) =>
    (await own.sql(`select from satellites where planet_id = ${id}`, 'satellites')).length;
  const addSatellite = (name, id) =>
    satellites.mutate(`createSatellite(input: { name: "${name}", planetId: ${id} }) { id }`);

  using subscriber = await subscribe(planets);
  await planets.createPlanet('Kept');
  const standby = cluster.use(await primary.standby());
  await cutOff(standby, primary);

  const lostId = (await planets.createPlanet('Lost')).data.createPlanet.id;
  await addSatellite('Of a lost planet', lostId);
  await planets.mutate('deletePlanet(id: 3)');
  await planets.createPlanet('Lost too');
  await expect
    .poll(async () => [namesOf(subscriber), await countOf(3)])
    .toEqual([['Kept', 'Lost', 'Lost too'], 0]);

  await primary.stop();
  await standby.sql('select pg_promote()');
  // Before any process can look, so that the log is no shorter than it was.
  await standby.sql(
    `delete from planets where id = 4; update event_log_head set position = position + 3;
     insert into event_log select position - n, 'Planet.deleted', 4, '{}' from event_log_head, generate_series(0, 2) n`,
    'planets',
  );
  address.pointAt(standby);
  await expect.poll(planets.isReady).toBe(true);
  expect(codesOf(await planets.createPlanet('Later'))).toEqual([]);

  await expect.poll(() => subscriber.ending).toBeDefined();
  const [kept, , lost] = subscriber.events.map(({ extensions }) => extensions.eventId);
  using fromKept = await subscribe(planets, { lastEventId: kept });
  using fromLost = await subscribe(planets, { lastEventId: lost });
  await expect
    .poll(() => [namesOf(fromKept), fromLost.ending?.errors[0].extensions.reason])
    .toEqual([['Later'], 'EVENT_ID_UNKNOWN']);
  expect(subscriber.ending.errors[0].extensions.reason).toBe('EVENT_ID_UNKNOWN');

  await expect
    .poll(async () => [await countOf(4), await countOf(lostId), await countOf(5)])
    .toEqual([0, 0, 4]);
  expect(codesOf(await addSatellite('Of a planet that is back', 3))).toEqual([]);
});

test('behind a pooler, the first write after a promotion takes no id of a lost row', async () => {
  await using cluster = await startCluster();
  const { primary, address } = cluster;
  const pooler = cluster.use(await startPgBouncer(address, 'transaction', ['planets']));
  // With no periodic work, which would meet the new server first and replace the connections.
  const options = {
    service: 'planets',
    url: urlOf('planets', pooler),
    poolSize: 1,
    poolTimeoutMs: 10_000,
    statementTimeoutMs: 5000,
    log,
  };
  await using db = connect<any>(options);
  await migrate(db, [...kitMigrations, { name: '1', sql: 'create table planets (id serial)' }]);
  await using fresh = connect<any>(options);
  const create = async () =>
    (await fresh.insertInto('planets').defaultValues().returning('id').executeTakeFirst()).id;
  await create();
  const standby = cluster.use(await primary.standby());
  await cutOff(standby, primary);
  let lastLost;
  for (let n = 0; n < 50; n++) lastLost = await create();

  await primary.stop();
  await standby.sql('select pg_promote()');
  address.pointAt(standby);
  expect(await create()).toBeGreaterThan(lastLost);
});

test('a publish that a failover loses is an error at the gateway, and its number is not used again', async () => {
  await using cluster = await startCluster();
  const { primary, address } = cluster;
  await primary.add('registry');
  await using registry = await registryOn({ databaseUrl: urlOf('registry', address) });
  const publish = async (fields) => (await registry.publish('shelf', `type Query { ${fields} }`)).version;
  await publish('a: Int');
  await using gateway = await startFollower(registry);
  const standby = cluster.use(await primary.standby());
  await cutOff(standby, primary);
  expect(await publish('a: Int b: Int')).toBe(2);
  await expect.poll(gateway.output).toContain('supergraph reloaded');

  await primary.stop();
  await standby.sql('select pg_promote()');
  address.pointAt(standby);
  await expect.poll(gateway.output).toMatch(/"level":"error".*"from":2,"to":1.*has lost a published version/);
  expect(await (await fetch(`${gateway.adminUrl}/metrics`)).text()).toMatch(
    /^orrery_registry_versions_lost_total\S* 1$/m,
  );
  expect(await publish('a: Int c: Int')).toBe(10_002);
  expect(await publish('a: Int c: Int d: Int')).toBe(10_003);
});

test('a sign-out on a promoted standby, which uses transaction ids again, reaches the other services', async () => {
  await using cluster = await startCluster();
  const { primary, address } = cluster;
  await primary.add('auth');
  const own = cluster.use(await startPostgres());
  await own.add('planets');
  await using catalogue = await createCatalogue();
  const auth = await catalogue.serve('auth', { AUTH_DATABASE_URL: urlOf('auth', address) });
  const planets = await catalogue.serve('planets', {
    PLANETS_DATABASE_URL: urlOf('planets', own),
    ORRERY_JWKS_URL: '',
  });
  const [first, second] = [await auth.signIn('john_doe'), await auth.signIn('jane_doe')];
  const codeFor = async (token) =>
    (await planets.error('mutation { deletePlanet(id: 999) }', { token })).extensions.code;
  const signOut = (server, username) =>
    server.sql(
      `delete from sessions using users where users.id = user_id and username = '${username}'`,
      'auth',
    );
  const standby = cluster.use(await primary.standby());
  await cutOff(standby, primary);

  await primary.sql(
    'do $$ begin for n in 1..5000 loop perform pg_current_xact_id(); commit; end loop; end $$',
  );
  await signOut(primary, 'jane_doe');
  await expect.poll(() => codeFor(second)).toBe('UNAUTHENTICATED');
  expect(await codeFor(first)).toBe('NOT_FOUND');

  await primary.stop();
  await standby.sql('select pg_promote()');
  await signOut(standby, 'john_doe');
  // As if the standby's clock were behind too.
  await standby.sql("update revocations set changed_at = changed_at - interval '1 minute'", 'auth');
  address.pointAt(standby);
  await expect.poll(() => codeFor(first)).toBe('UNAUTHENTICATED');
});

test('a read-only node is an outage for writes, which work as soon as the address leads to a primary', async () => {
  await using cluster = await startCluster();
  const { primary, address } = cluster;
  await using catalogue = await createCatalogue();
  const planets = await catalogue.serve('planets', { PLANETS_DATABASE_URL: urlOf('planets', address) });
  const standby = cluster.use(await primary.standby());
  using subscriber = await subscribe(planets);
  await planets.createPlanet('First');
  await expect.poll(() => namesOf(subscriber)).toEqual(['First']);
  await expect.poll(() => standby.sql("select from planets where name = 'First'", 'planets')).toHaveLength(1);
  const traffic = startLoad(...[1, 2, 3].map(() => () => planets.request('{ planets { id } }')));

  address.pointAt(standby);
  await primary.sql("select pg_terminate_backend(pid) from pg_stat_activity where datname = 'planets'");
  await expect.poll(planets.isReady).toBe(false);
  await traffic.progress(20);
  for (const response of [
    await planets.createPlanet('Refused'),
    await planets.mutate('updatePlanet(id: 1, input: {}) { id }'),
  ])
    expect(response.errors.map(({ extensions }) => [extensions.code, extensions.outcome])).toEqual([
      ['SUBGRAPH_UNAVAILABLE', undefined],
    ]);
  expect(await planets.data('{ planet(id: 1) { name } }')).toEqual({ planet: { name: 'Mercury' } });
  address.pointAt(primary);
  expect(codesOf(await planets.createPlanet('Back'))).toEqual([]);
  await expect.poll(() => namesOf(subscriber)).toEqual(['First', 'Back']);

  // Demoted with its connections left open.
  await expect.poll(() => standby.sql("select from planets where name = 'Back'", 'planets')).toHaveLength(1);
  await primary.sql('alter system set default_transaction_read_only = on');
  await primary.sql('select pg_reload_conf()');
  await standby.sql('select pg_promote()');
  await expect.poll(planets.isReady).toBe(false);
  address.pointAt(standby);
  expect(codesOf(await planets.createPlanet('Moved'))).toEqual([]);
  await expect.poll(() => namesOf(subscriber)).toEqual(['First', 'Back', 'Moved']);
  await traffic.stop();
});

test('connections that die with no word are replaced, the listener too', async () => {
  await using cluster = await startCluster();
  const { primary, address } = cluster;
  await using catalogue = await createCatalogue();
  const planets = await catalogue.serve('planets', { PLANETS_DATABASE_URL: urlOf('planets', address) });
  using subscriber = await subscribe(planets);
  await Promise.all(['A', 'B', 'C', 'D'].map(planets.createPlanet));
  const listeners = () =>
    primary.sql("select from pg_stat_activity where application_name = 'orrery-planets-listener'");
  await expect.poll(listeners).toHaveLength(1);

  address.silence();
  await expect.poll(listeners, { timeout: 30_000 }).toHaveLength(2);
  expect((await Promise.all(['E', 'F', 'G', 'H'].map(planets.createPlanet))).flatMap(codesOf)).toEqual([]);
  await expect.poll(() => namesOf(subscriber).toSorted().join('')).toBe('ABCDEFGH');
});

test('with several hosts in its URL, a service finds the primary, and then the next', async () => {
  await using cluster = await startCluster();
  const { primary } = cluster;
  const standby = cluster.use(await primary.standby());
  const hosts = [await freePorts(), standby.port, primary.port].map((port) => `127.0.0.1:${port}`);
  await using catalogue = await createCatalogue();
  const planets = await catalogue.serve('planets', {
    PLANETS_DATABASE_URL: `postgresql://planets@${hosts.join()}/planets?target_session_attrs=read-write`,
    PLANETS_DATABASE_PASSWORD: 'secret',
  });
  expect(codesOf(await planets.createPlanet('First'))).toEqual([]);
  await expect
    .poll(() => standby.sql("select from planets where name = 'First'", 'planets').catch(() => []))
    .toHaveLength(1);
  await primary.stop();
  await standby.sql('select pg_promote()');
  expect(codesOf(await planets.createPlanet('Second'))).toEqual([]);
});
