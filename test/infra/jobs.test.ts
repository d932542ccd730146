import { startSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { attemptsAt, order } from '../jobs/office.ts';
import { office } from '../jobs/services/office/src/main.ts';
import { startPgBouncer, startPostgres, urlOf } from './postgres.ts';

const postgres = await startPostgres();
const pooler = await startPgBouncer(postgres, 'transaction', ['office']);
afterAll(() => pooler.stop().then(postgres.stop));

test('jobs and schedules work behind PgBouncer', async () => {
  await postgres.add('office');
  const direct = urlOf('office', postgres);
  let ticks = 0;
  const tick = { name: 'tick', cron: '* * * * * *', run: async () => ticks++ };
  await using service = await startSubgraph(
    { ...office, jobs: (resources) => [...office.jobs(resources), tick] },
    { databaseUrl: urlOf('office', pooler) },
  );
  await postgres.sql("insert into failing values ('fish')", 'office');
  await Promise.all([
    order(service, 'fish'),
    order(service, 'eggs'),
    order(service, 'never', 'rollBack: true'),
  ]);
  await expect.poll(() => attemptsAt(direct, 'fish')).toEqual([1, 2, 3]);
  expect([await attemptsAt(direct, 'eggs'), await attemptsAt(direct, 'never')]).toEqual([[1], []]);
  await expect.poll(() => ticks).toBeGreaterThan(1);
  expect(JSON.stringify(service.log)).not.toContain('the job queue failed');
});

test("a role that may not create the queue's schema is told what to ask for", async () => {
  await postgres.sql("create role tenant login password 'secret'; create schema tenant authorization tenant");
  const databaseUrl = `postgres://tenant:secret@127.0.0.1:${postgres.port}/postgres`;
  await expect(startSubgraph(office, { databaseUrl })).rejects.toThrow(
    'create schema orrery_jobs_tenant authorization',
  );
  await postgres.sql('create schema orrery_jobs_tenant authorization tenant');
  await using service = await startSubgraph(office, { databaseUrl });
  await order(service, 'eggs');
  await expect.poll(() => attemptsAt(databaseUrl, 'eggs')).toEqual([1]);
});
