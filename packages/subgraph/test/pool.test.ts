import { writeFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codesOf, federation, startSubgraph, tempDir } from '@orrery/testing';
import { sql } from 'kysely';
import { Client } from 'pg';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { defineService } from '../src/index.ts';

const directory = await tempDir();
mkdirSync(join(directory, 'migrations'));
writeFileSync(
  join(directory, 'schema.graphql'),
  `${federation('@key')}
  type Query { quick: Int slow(kind: Int = 0): Int }
  type Mutation { stuck: Int quick: Int }`,
);

/** It lasts as long as a test keeps the gate shut. Each kind has a text of its own. */
const throughGate = (kind) => sql`select ${sql.lit(kind)} as value from pg_advisory_xact_lock_shared(1)`;
const valueOf = async (statement, db) => (await statement.execute(db)).rows[0].value;
const inTransaction =
  (statement) =>
  (_, __, { db }) =>
    db.transaction().execute((own) => valueOf(statement, own));

const subgraph = await startSubgraph(
  defineService({
    name: 'gated',
    directory: pathToFileURL(`${directory}/`),
    createLoaders: () => ({}),
    resolvers: {
      Query: {
        quick: (_, __, { db }) => valueOf(sql`select 1 as value`, db),
        slow: (_, { kind }, { db }) => valueOf(throughGate(kind), db),
      },
      Mutation: { stuck: inTransaction(throughGate(1)), quick: inTransaction(sql`select 1 as value`) },
    },
  }),
  { env: { ORRERY_DATABASE_STATEMENT_TIMEOUT_MS: '100000', ORRERY_DATABASE_POOL_TIMEOUT_MS: '100000' } },
);
afterAll(subgraph.stop);

async function shutGate() {
  const client = new Client({ connectionString: subgraph.databaseUrl });
  await client.connect();
  onTestFinished(() => client.end());
  await client.query('select pg_advisory_lock(1)');
  return client;
}

const atGate = async (age = 0) =>
  (
    await subgraph.sql(
      `select from pg_stat_activity where datname = current_database() and wait_event = 'advisory'
       and query_start < now() - make_interval(secs => $1)`,
      [age],
    )
  ).length;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const from = (number) => ({ headers: { 'x-forwarded-for': `203.0.113.${number}` } });

test.each([
  [
    'one request',
    3,
    () => [subgraph.request(`{ ${times(20, (n) => `a${n}: slow(kind: ${n})`).join(' ')} }`)],
  ],
  ["one client's slow reads", 3, () => times(20, (n) => subgraph.request(`{ slow(kind: ${100 + n}) }`))],
  [
    "many clients' slow reads",
    5,
    () => times(20, (n) => subgraph.request(`{ slow(kind: ${200 + n}) }`, from(n))),
  ],
  ['one kind of write', 5, () => times(20, (n) => subgraph.request('mutation { stuck }', from(n)))],
])('%s may hold %i of the 10 connections, while other reads and writes go on', async (_, share, flood) => {
  const gate = await shutGate();
  const responses = flood();
  await expect.poll(async () => [await atGate(1), await atGate()]).toEqual([share, share]);
  expect([await subgraph.data('{ quick }'), await subgraph.data('mutation { quick }')]).toEqual([
    { quick: 1 },
    { quick: 1 },
  ]);
  await gate.end();
  expect((await Promise.all(responses)).flatMap(codesOf)).toEqual([]);
});

test('reads that used to be quick make way when they turn slow, and still get their answers', async () => {
  const ask = () => times(12, (n) => subgraph.data(`{ slow(kind: ${300 + n}) }`, from(n)));
  const before = await Promise.all(ask());
  const gate = await shutGate();
  const responses = ask();
  await expect.poll(async () => [await atGate(1), await atGate()]).toEqual([5, 5]);
  expect(await subgraph.data('{ quick }')).toEqual({ quick: 1 });
  await gate.end();
  expect(await Promise.all(responses)).toEqual(before);
});

test('the statements of a query are cancelled when its caller goes, and a mutation runs on', async () => {
  const gate = await shutGate();
  const hangUp = new AbortController();
  for (const query of [`{ ${times(9, (n) => `a${n}: slow`).join(' ')} }`, 'mutation { stuck }']) {
    const headers = { 'content-type': 'application/json' };
    const body = JSON.stringify({ query });
    fetch(subgraph.url, { method: 'POST', headers, body, signal: hangUp.signal }).catch(() => {});
  }
  await expect.poll(() => atGate(0.5)).toBe(4);
  hangUp.abort();
  await expect.poll(() => atGate()).toBe(1);
  const statements = await subgraph.statementsOf(async () => {
    await gate.end();
    await expect
      .poll(() => subgraph.log.at(-1)?.sql === 'commit' || subgraph.log.at(-2)?.sql === 'commit')
      .toBe(true);
  });
  expect(statements).toEqual(['commit']);
});
