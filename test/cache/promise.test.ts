import { setTimeout as sleep } from 'node:timers/promises';
import { codesOf, startGatewayOver, startSubgraph } from '@orrery/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { bank as service } from './bank/service.ts';
import { hitsOf, metric, startBalancer, startBranch, unverified } from './world.ts';

let subgraph = await startSubgraph(service);
const { databaseUrl, sql } = subgraph;
const owner = subgraph;
const [bank, branch] = [await startBalancer(() => [subgraph.url]), await startBranch()];
const gateway = await startGatewayOver(
  { bank, branch },
  { ORRERY_EXPLORER: 'open', ORRERY_CACHE_BYTES: '200000', ...unverified },
);
afterAll(async () => {
  for (const each of [gateway, bank, branch, subgraph, owner]) await each[Symbol.asyncDispose]();
});

async function callsFor(query, options?) {
  const before = bank.calls.length;
  await gateway.data(query, options);
  return bank.calls.slice(before);
}
/** Asks until the answer comes from the cache, and then whole. */
async function cached(query, options?) {
  await expect.poll(() => callsFor(query, options)).toEqual([]);
  return gateway.data(query, options);
}
async function reasonFor(query, options = {} as any) {
  await cached('{ account(id: 1) { id } }');
  for (let time = 0; time < 3; time++) expect(await callsFor(query, options)).toHaveLength(1);
  const traced: any = await gateway.request(query, {
    ...options,
    headers: { ...options.headers, 'x-orrery-trace': '1' },
  });
  return traced.extensions.trace.calls[0].cache.reason;
}

const balance = '{ account(id: 1) { balance } }';

test('a write drops what was made from its row, and nothing else', async () => {
  const other = '{ account(id: 2) { balance } }';
  for (const query of [other, balance, '{ branch { version } }']) await cached(query);
  const hits = await hitsOf(gateway);
  await sql('update accounts set balance = 7 where id = 1');
  expect(await gateway.data(balance)).toEqual({ account: { balance: 7 } });
  expect(await callsFor(other)).toEqual([]);
  expect(await hitsOf(gateway)).toBe(hits + 1);
  expect(await callsFor('{ branch { version } }')).toMatchObject([
    { variables: { representations: [{ id: '1' }] } },
  ]);
});

test('a change of a counter alone drops only the answers that name it', async () => {
  const [sum, count] = ['sum(version)', 'sum(balance)'].map(
    (what) => `{ read(statement: "select ${what} from accounts") }`,
  );
  const [before] = [await cached(sum), await cached(count), await cached('{ accounts { version } }')];
  await sql('update accounts set version = version + 1 where id = 1');
  expect(await gateway.data(sum)).toEqual({ read: String(Number(before.read) + 1) });
  expect(await callsFor('{ accounts { version } }')).toHaveLength(1);
  expect(await callsFor(count)).toEqual([]);
  await sql('update accounts set version = version + 1, balance = 8 where id = 1');
  expect(await callsFor(count)).toHaveLength(1);
});

test('once the answers to a text go unused, a call is stored only when it comes again', async () => {
  const ask = (id) => callsFor('query ($id: ID!) { account(id: $id) { once: id } }', { variables: { id } });
  for (let id = 100; id < 210; id++) await ask(id);
  expect([await ask(1), await ask(1), await ask(1)].map(({ length }) => length)).toEqual([1, 1, 0]);
});

test('where writes leave nothing to use only a sample is stored, and hits come back once they stop', async () => {
  const query = '{ account(id: 9) { churned: balance } }';
  for (let time = 0; time < 210; time++) {
    await gateway.data(query);
    await sql('update accounts set balance = balance + 1 where id = 9');
  }
  const stored = [];
  for (let time = 0; time < 16; time++) {
    stored.push(...(await callsFor(query)).filter(({ headers }) => headers['x-orrery-cache']));
    await sql('update accounts set balance = balance + 1 where id = 9');
  }
  expect(stored).toHaveLength(2);
  await cached(query);
});

test('after many texts, a new one is stored only when it comes again', async () => {
  await using other = await startGatewayOver({ bank, branch }, unverified);
  const ask = async (alias) => {
    const before = bank.calls.length;
    await other.data(`{ account(id: 1) { ${alias}: id } }`);
    return bank.calls.length - before;
  };
  await expect.poll(() => ask('first')).toBe(0);
  expect([await ask('early'), await ask('early')]).toEqual([1, 0]);
  for (let number = 0; number < 100; number++) await ask(`text${number}`);
  expect([await ask('late'), await ask('late'), await ask('late')]).toEqual([1, 1, 0]);
});

test.each([
  ['a row that was not there', 'insert into accounts (id) values (21)', 21, { balance: 100 }],
  ['a changed key', 'update accounts set id = 22 where id = 21', 21, null],
  [
    'more rows than are listed',
    'insert into accounts (id) select generate_series(1000, 2000)',
    2000,
    { balance: 100 },
  ],
  [
    'a replication role',
    'set session_replication_role = replica; delete from accounts where id > 20',
    2000,
    null,
  ],
  [
    'a change of type',
    'drop view rich; alter table accounts alter balance type bigint using 5',
    3,
    { balance: 5 },
  ],
  [
    'triggers switched off',
    'begin; alter table accounts disable trigger user; update accounts set balance = 6; commit',
    3,
    { balance: 6 },
  ],
])('%s is seen at once', async (what, statement, id, account) => {
  const query = `{ account(id: ${id}) { balance } }`;
  expect(await cached(query)).not.toEqual({ account });
  await sql(statement);
  expect(await gateway.data(query)).toEqual({ account });
  if (what === 'triggers switched off') await sql('alter table accounts enable trigger user');
});

test('a truncate is seen, and so is a database that has lost its record', async () => {
  await cached(balance);
  await sql('truncate accounts');
  expect(await cached(balance)).toEqual({ account: null });
  await sql(
    'insert into accounts (id) select generate_series(1, 20); truncate orrery_changes, orrery_changes_head',
  );
  expect(await gateway.data(balance)).toEqual({ account: { balance: 100 } });
});

test('a renamed value of an enum is seen', async () => {
  await sql("create type mood as enum ('sad'); alter table accounts add mood mood default 'sad'");
  const query = '{ read(statement: "select mood from accounts") }';
  expect(await cached(query)).toEqual({ read: 'sad' });
  await sql("alter type mood rename value 'sad' to 'glad'");
  expect(await gateway.data(query)).toEqual({ read: 'glad' });
});

test('a row that comes due by the clock is seen on time', async () => {
  await cached('{ opened }');
  await sql("update accounts set opens_at = now() + interval '2 s' where id = 1");
  expect(await cached('{ opened }')).toEqual({ opened: 0 });
  await sql('select pg_sleep_until(opens_at) from accounts where id = 1');
  expect(await gateway.data('{ opened }')).toEqual({ opened: 1 });
});

test("a mutation's own later calls see it", async () => {
  const version = async () => (await cached('{ account(id: 4) { version } }')).account.version;
  const before = await version();
  await gateway.data('mutation { deposit(id: 4) { id } }');
  expect(await version()).toBe(before + 1);
});

test('a write that races a fill counts against it', async () => {
  await cached(balance);
  const query = '{ account(id: 5) { late: balance } }';
  bank.meddle = async (path) => {
    if (path !== '/graphql') return;
    bank.meddle = undefined;
    await sql('update accounts set balance = 55 where id = 5');
    await gateway.data(balance);
  };
  expect(await gateway.data(query)).toEqual({ account: { late: 100 } });
  expect(await gateway.data(query)).toEqual({ account: { late: 55 } });
});

test('concurrent misses share one call', async () => {
  const before = bank.calls.length;
  bank.meddle = (path) => path === '/graphql' && sleep(300);
  await Promise.all(Array.from({ length: 20 }, () => gateway.data('{ accounts { shared: id } }')));
  bank.meddle = undefined;
  expect(bank.calls.length - before).toBe(1);
});

describe('what cannot be tracked is not kept, and the waterfall says why', () => {
  test.each([
    ['{ undeclared }', 'Query.undeclared is not in cache.resolvers'],
    ['{ language }', "a resolver uses its context's scope"],
    ...[
      ['select count(*) from notes', 'notes is not in cache.tables'],
      ['select count(*) from public."notes"', 'notes is not in cache.tables'],
      ['select count(*) from pg_stat_activity', 'pg_stat_activity is not in cache.tables'],
      ['select note_count()', 'notes is not in cache.tables'],
      ['select random()', 'a statement calls random'],
      ["select count(*) from accounts where interval '1 s' + opens_at < now()", 'reads the time'],
      [
        "select count(*) from (select opens_at + '1 s' as opens_at from accounts) as later where opens_at < now()",
        'reads the time',
      ],
      ['select current_date', 'reads the time'],
      ["select count(*) from accounts where opens_at < now() - interval '1 s'", 'reads the time'],
      ["with made as (insert into notes values ('a') returning 1) select * from made", 'does more than read'],
    ].map(([statement, reason]) => [`{ read(statement: ${JSON.stringify(statement)}) }`, reason]),
  ])('%s', async (query, reason) => expect(await reasonFor(query)).toContain(reason));

  test('a caller whom the gateway cannot identify, although those with no token share', async () => {
    const [ada, bob] = [await owner.user(), await owner.user()];
    expect(await cached('{ viewer }')).toEqual({ viewer: 'nobody' });
    expect(await reasonFor('{ viewer }', ada)).toContain('depends on the caller');
    expect(await gateway.data('{ viewer }', bob)).toEqual({ viewer: bob.id });
    await cached(balance, ada);
    expect(await callsFor(balance, bob)).toEqual([]);
  });
});

test('the memory is bounded', async () => {
  for (let number = 0; number < 150; number++)
    await gateway.data(`{ branch { ${'a'.repeat(100)}${number}: balance } }`);
  expect(await metric(gateway, 'orrery_cache_bytes')).toSatisfy(
    (bytes: number) => bytes > 150_000 && bytes <= 200_000,
  );
});

test('a subgraph that is down fails, and its next version answers for itself', async () => {
  const query = '{ viewer }';
  const replica = await startSubgraph(service, { databaseUrl });
  subgraph = replica;
  await cached(query);
  await replica.stop();
  expect(codesOf(await gateway.request(query))).toEqual(['SUBGRAPH_UNAVAILABLE at viewer']);

  const resolvers: any = service.resolvers;
  subgraph = await startSubgraph(
    { ...service, resolvers: { ...resolvers, Query: { ...resolvers.Query, viewer: () => 'new' } } },
    { databaseUrl },
  );
  expect(await gateway.data(query)).toEqual({ viewer: 'new' });
  expect(await cached(query)).toEqual({ viewer: 'new' });
});

test.each([
  [{ tables: { acounts: [] } }, 'acounts is not a plain table'],
  [{ tables: {}, counters: [], clock: [] }, 'cache.tables lists no table'],
  [{ tables: { accounts: ['opens_at'] } }, 'accounts.opens_at is not a column of integers'],
  [{ clock: ['accounts.balance'] }, 'accounts.balance is not a timestamptz column'],
  [{ resolvers: { Query: ['acount'] } }, 'Query.acount, which has no resolver'],
])('the wrong declaration %j is a warning', async (cache, warning) => {
  await using declaring = await startSubgraph({ ...service, cache: { ...service.cache, ...cache } });
  expect(JSON.stringify(declaring.log.filter(({ level }) => level === 'warn'))).toContain(warning);
  expect(await declaring.data(balance)).toEqual({ account: { balance: 100 } });
});

test('a table with row-level security is not cached, nor what follows from it, and the others are', async () => {
  await subgraph.stop();
  await using first = await startSubgraph(service);
  await first.sql('alter table notes enable row level security');
  const cache = {
    ...service.cache,
    tables: { accounts: ['id'], notes: [] },
    derived: { note_count: ['notes'] },
  };
  await using secured = await startSubgraph({ ...service, cache }, { databaseUrl: first.databaseUrl });
  subgraph = secured;
  for (const statement of ['select count(*) from notes', 'select note_count()'])
    expect(await reasonFor(`{ read(statement: "${statement}") }`)).toContain('cannot be tracked');
  subgraph = await startSubgraph(service);
});

test('a service with no declaration is not cached', async () => {
  await cached(balance);
  await subgraph.stop();
  subgraph = await startSubgraph({ ...service, cache: undefined });
  for (let time = 0; time < 4; time++) expect(await callsFor(balance)).toHaveLength(1);
});
