import { join } from 'node:path';
import { startGatewayOver, startProcess } from '@orrery/testing';
import { expect, test } from 'vitest';
import { bankSdl, hitsOf, startIssuer, unverified } from '../cache/world.ts';
import { startPostgres, urlOf } from './postgres.ts';
import { run } from './programs.ts';

async function startBank(postgres) {
  const stack = new AsyncDisposableStack();
  const command = [process.execPath, join(import.meta.dirname, '../cache/bank/service.ts')] as any;
  const env = { ...stack.use(await startIssuer()).env, BANK_DATABASE_URL: urlOf('bank', postgres) };
  const service = await startProcess([], { command, env });
  stack.defer(async () => void (await service.stop()));
  const gateway = stack.use(await startGatewayOver({ bank: { url: service.url, sdl: bankSdl } }, unverified));
  const balance = async (id = 1) =>
    (await gateway.request(`{ account(id: ${id}) { balance } }`)).data.account?.balance;
  async function cachedBalance(id = 1) {
    const hits = await hitsOf(gateway);
    await expect.poll(async () => (await balance(id), hitsOf(gateway))).toBeGreaterThan(hits + 2);
    return balance(id);
  }
  return Object.assign(stack, { balance, cachedBalance });
}

async function withBank(settings = '') {
  const postgres = await startPostgres(() => ({ settings }));
  await postgres.add('bank');
  return postgres;
}

test('a prepared transaction that outlives a crash is seen when it commits', async () => {
  await using postgres = await withBank('max_prepared_transactions = 2\n');
  await using bank = await startBank(postgres);
  await postgres.sql(
    "begin; update accounts set balance = 7 where id = 1; prepare transaction 'late'",
    'bank',
  );
  // PostgreSQL takes a backend's death for a crash, and recovers.
  process.kill(
    (await postgres.sql("select pid from pg_stat_activity where backend_type = 'checkpointer'"))[0].pid,
    'SIGKILL',
  );
  await expect
    .poll(() => postgres.sql('select from orrery_changes where tags && \'{"accounts id 1"}\'', 'bank'))
    .toEqual([]);
  expect(await bank.cachedBalance()).toBe(100);
  await postgres.sql("commit prepared 'late'", 'bank');
  expect(await bank.balance()).toBe(7);
});

test('after pg_dump | psql into a new cluster, the cache hits again', async () => {
  await using source = await withBank();
  await using target = await withBank();
  await source.sql(
    'do $$ begin for turn in 1..50000 loop perform pg_current_xact_id(); commit; end loop; end $$',
  );
  await (await startBank(source)).disposeAsync();
  const at = ({ folder, port }) => ['-h', folder, '-p', String(port), '-U', 'postgres', 'bank'];
  const dump = join(source.folder, 'dump.sql');
  run(source.folder, 'pg_dump', '-f', dump, ...at(source));
  run(source.folder, 'psql', '-v', 'ON_ERROR_STOP=1', '-f', dump, ...at(target));

  await using bank = await startBank(target);
  expect(await bank.cachedBalance()).toBe(100);
  await target.sql('update accounts set balance = 8 where id = 1', 'bank');
  expect(await bank.balance()).toBe(8);
});

test('what logical replication writes is seen', async () => {
  await using source = await withBank('wal_level = logical\n');
  await using target = await withBank();
  await using bank = await startBank(target);
  await source.sql(
    'create table accounts (id integer primary key, balance integer); insert into accounts values (1, 100); create publication changes for table accounts',
    'bank',
  );
  await target.sql(
    `create subscription changes connection 'host=${source.folder} port=${source.port} user=postgres dbname=bank' publication changes with (copy_data = false)`,
    'bank',
  );
  expect(await bank.cachedBalance()).toBe(100);
  await source.sql('update accounts set balance = 9', 'bank');
  await expect.poll(() => target.sql('select from accounts where balance = 9', 'bank')).toHaveLength(1);
  expect(await bank.balance()).toBe(9);
});
