// What recording changes for the cache costs PostgreSQL: the same writes on a table with the triggers and on one without.
import { join } from 'node:path';
import { connect, installTracking } from '@orrery/postgres';
import { prepareEmbeddedPostgres } from '@orrery/postgres/embedded';
import { freePorts } from '@orrery/testing';
import { Client } from 'pg';
import { createLog } from '../../packages/runtime/src/index.ts';
import { mainThreadMs, percentile, round } from './process-stats.ts';
import { createLab } from './processes.ts';

const target = 2;
const rounds = 5;

const insert = (table, from, to) =>
  `insert into ${table} select id, id % 1000, 'Text ' || id, 0 from generate_series(${from}, ${to}) as id`;
const inHundreds = (count, statement) =>
  Array.from({ length: count }, (_, index) => statement(100 * index + 1, 100 * index + 100));
const oneByOne = (from, statement) =>
  ['begin', ...Array.from({ length: 100 }, (_, index) => statement(from + index)), 'commit'].join('; ');

/** In this order, each finds the rows that it needs. Every string is one transaction. */
const workloads = {
  '1,000 inserts of 100 rows': (table) => inHundreds(1000, (from, to) => insert(table, from, to)),
  '1,000 updates of 100 rows': (table) =>
    inHundreds(1000, (from, to) => `update ${table} set text = 'New' where id between ${from} and ${to}`),
  'the same, of a counter': (table) =>
    inHundreds(1000, (from, to) => `update ${table} set votes = 1 where id between ${from} and ${to}`),
  '1,000 deletes of 100 rows': (table) =>
    inHundreds(1000, (from, to) => `delete from ${table} where id between ${from} and ${to}`),
  '1,000 transactions of 100 single inserts': (table) =>
    inHundreds(1000, (from) => oneByOne(from, (id) => `insert into ${table} values (${id}, 1, 'Text', 0)`)),
  '5,000 updates of one row': (table) =>
    inHundreds(5000, (from) => `update ${table} set text = 'One' where id = ${1 + (from % 99_991)}`),
  'one insert of 200,000 rows': (table) => [insert(table, 100_001, 300_000)],
  'one delete of 300,000 rows': (table) => [`delete from ${table}`],
};

await using lab = await createLab();
await using stack = new AsyncDisposableStack();
const postgres = await prepareEmbeddedPostgres({
  directory: join(lab.directory, 'postgres'),
  port: await freePorts(),
  durable: false,
});
await stack.adopt(await postgres.spawn(), (postmaster) => postmaster.stop()).ready;
const url = postgres.superuserUrl;
const client = stack.adopt(new Client(url), (each) => each.end());
await client.connect();
const [{ pid }] = (await client.query('select pg_backend_pid() as pid')).rows;

const tables = ['plain', 'tracked'];
await client.query('create table migrations ()');
for (const table of tables)
  await client.query(`
    create table ${table} (id integer primary key, parent_id integer not null, text text not null, votes integer not null)
      with (autovacuum_enabled = off);
    create index on ${table} (parent_id)`);
const log = await createLog('bench', { ORRERY_LOG_LEVEL: 'silent', ORRERY_LOG_FORMAT: 'json' });
const db = stack.use(
  connect({ service: 'bench', url, log, poolSize: 1, poolTimeoutMs: 5000, statementTimeoutMs: 0 }),
);
await installTracking(
  db,
  { tables: { tracked: ['id', 'parent_id'] }, counters: ['tracked.votes'] },
  { alone: true },
);

const times = new Map(Object.keys(workloads).map((name) => [name, tables.map(() => [])]));
for (let turn = 0; turn < rounds; turn++) {
  await client.query(`truncate ${tables.join()}, orrery_changes`);
  for (const [name, transactionsOn] of Object.entries(workloads))
    for (const [index, table] of tables.entries()) {
      await client.query(`vacuum analyze ${table}`);
      const before = mainThreadMs(pid);
      for (const transaction of transactionsOn(table)) await client.query(transaction);
      times.get(name)[index].push(mainThreadMs(pid) - before);
    }
}

const results = Array.from(times, ([name, both]) => {
  const [plainMs, trackedMs] = both.map((values) => percentile(values, 0.5));
  return {
    name,
    plainMs: round(plainMs, 0),
    trackedMs: round(trackedMs, 0),
    ratio: round(trackedMs / plainMs),
  };
});
console.table(results);
// A statement of one row shows the fixed cost, which has no target.
if (results.some(({ name, ratio }) => ratio >= target && !name.endsWith('of one row'))) process.exitCode = 1;
