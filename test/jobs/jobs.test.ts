import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  createDatabase,
  freePorts,
  graphqlClient,
  runSql,
  startProcess,
  startSubgraph,
  tempDir,
} from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { metric } from '../cache/world.ts';
import { attemptsAt, order, orrery } from './office.ts';
import { office as service, stock } from './services/office/src/main.ts';

const adminPort = await freePorts();
const office = await startSubgraph(service, { env: { ORRERY_ADMIN_PORT: String(adminPort) } });
const { databaseUrl } = office;
afterAll(office.stop);
const attempts = (what) => attemptsAt(databaseUrl, what);
const count = (...selector) =>
  metric({ adminUrl: `http://127.0.0.1:${adminPort}` }, ...(selector as [string]));

test('a job is there only if its transaction commits, and two replicas run each once', async () => {
  await using replica = await startSubgraph(service, { databaseUrl });
  await order(office, 'never', 'rollBack: true');
  await order(office, 'later', 'delayS: 3600');
  await Promise.all(
    Array.from({ length: 60 }, (_, index) => order(index % 2 ? office : replica, `parcel ${index}`)),
  );
  const parcels = async () =>
    (
      await office.sql(
        "select count(*)::int as runs, count(distinct what)::int as jobs from runs where what like 'parcel%'",
      )
    )[0];
  await expect.poll(parcels).toEqual({ runs: 60, jobs: 60 });
  expect([await attempts('never'), await attempts('later')]).toEqual([[], []]);
});

test('a job can call another service', async () => {
  const made = office.neighbours.answer(stock, () => ({ reserve: true }));
  await order(office, 'call');
  await expect.poll(() => made).toHaveLength(1);
});

test('a payload that is too large, or that PostgreSQL cannot hold, fails the write', async () => {
  for (const what of ['x'.repeat(70_000), 'a\0b'])
    expect((await order(office, what)).data).toEqual({ order: null });
  expect(JSON.stringify(office.log)).toContain('The payload of the job deliver order is over 65536 bytes');
});

test('a failing job backs off, is dead after its retries, and can be seen, retried or discarded', async () => {
  await office.sql("insert into failing values ('fish'), ('eggs')");
  const ids = [(await order(office, 'fish')).data.order, (await order(office, 'eggs')).data.order];
  await expect.poll(() => count('orrery_jobs{', 'state="dead"')).toBe(2);
  expect(await attempts('fish')).toEqual([1, 2, 3]);
  const [{ pause }] = await office.sql(
    "select extract(epoch from max(at) - min(at))::float8 as pause from runs where what = 'fish'",
  );
  expect(pause).toBeGreaterThan(3);
  expect(await count('orrery_job_duration_seconds_count', 'outcome="retry"')).toBe(4);

  const { stdout } = await orrery(databaseUrl, 'jobs', 'list', 'office');
  expect(stdout).toMatch(/deliver-order +0 +1 +0 +2/);
  expect(stdout).toMatch(new RegExp(`${ids[0]} +deliver-order .* 3 +"No fish today" +\\{"what":"fish"\\}`));
  expect(
    (await orrery(databaseUrl, 'jobs', 'retry', 'office', ids[0], 'deliver order', 'nope')).stderr,
  ).toContain('No dead job has the id or the name "nope"');

  await office.sql('delete from failing');
  expect((await orrery(databaseUrl, 'jobs', 'retry', 'office', ids[0])).stdout).toBe(
    '1 dead job will be tried again.\n',
  );
  await expect.poll(() => attempts('fish')).toEqual([1, 2, 3, 4]);
  expect((await orrery(databaseUrl, 'jobs', 'discard', 'office', '--all')).stdout).toBe(
    '1 dead job discarded.\n',
  );
  expect(JSON.parse((await orrery(databaseUrl, 'jobs', 'list', 'office', '--json')).stdout).dead).toEqual([]);
});

test('waiting jobs are in a backup, and run after a restore into another schema', async () => {
  await order(office, 'kept', 'delayS: 3600');
  const [file, target] = [join(await tempDir(), 'a.backup'), await createDatabase('office')];
  const url = `${target.url}?schema=Moved`;
  expect(await orrery(databaseUrl, 'backup', file)).toMatchObject({ code: 0 });
  expect(await orrery(url, 'restore', file)).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('leaving out'),
  });
  await runSql(target.url, "update orrery_jobs_moved.job set start_after = now() where state = 'created'");
  await using _restored = await startSubgraph(service, { databaseUrl: url });
  await expect.poll(() => runSql(target.url, `select from "Moved".runs where what = 'kept'`)).toHaveLength(1);
  expect((await orrery(url, 'jobs', 'list', 'office')).stdout).toContain('deliver-order');
});

test('the job of a replica that is killed goes to another', async () => {
  const { url } = await createDatabase('office');
  const doomed = await startProcess([], {
    command: [process.execPath, join(import.meta.dirname, 'services/office/src/main.ts')],
    env: { OFFICE_DATABASE_URL: url },
  });
  await order(graphqlClient(doomed.url), 'hang');
  await expect.poll(() => attemptsAt(url, 'hang')).toEqual([1]);
  process.kill(-doomed.pid, 'SIGKILL');
  await using _other = await startSubgraph(service, { databaseUrl: url });
  await expect.poll(() => attemptsAt(url, 'hang')).toEqual([1, 2]);
});

const withJobs = (jobs) => ({
  ...service,
  jobs: ({ db }) =>
    jobs.map((job) => ({ ...job, run: () => db.insertInto('runs').values({ what: job.name }).execute() })),
});

test('a schedule runs once at each of its times in its zone, across replicas and restarts', async () => {
  const { url } = await createDatabase('office');
  const due = new Date(Math.ceil(Date.now() / 1000) * 1000 + 10_000);
  const [hour, minute, second] = due
    .toLocaleTimeString('en-GB', { timeZone: 'Asia/Kathmandu' })
    .split(':')
    .map(Number);
  const cron = `${second} ${minute} ${hour} * * *`;
  const daily = withJobs([
    { name: 'daily', cron, timeZone: 'Asia/Kathmandu' },
    { name: 'in UTC', cron },
  ]);
  const start = (definition = daily) => startSubgraph(definition, { databaseUrl: url });
  const replicas = await Promise.all([start(), start()]);
  const runs = () => runSql(url, 'select what, at >= $1 as "isDue" from runs', [due]);
  await expect.poll(runs).toEqual([{ what: 'daily', isDue: true }]);
  await Promise.all(replicas.map(({ stop }) => stop()));
  {
    await using _restarted = await start();
    // Longer than a pass over the schedules takes to come round.
    await sleep(8000);
  }
  expect(await runs()).toHaveLength(1);

  await using _changed = await start(withJobs([{ name: 'other', cron: '@yearly' }]));
  expect(await runSql(url, 'select name from orrery_jobs.schedule')).toEqual([{ name: 'cron/other' }]);
});

test.each([
  [{ cron: '61 * * * *' }, 'has a wrong cron or timeZone'],
  [{ cron: '0 6 * * *', timeZone: 'Mars/Olympus' }, 'has a wrong cron or timeZone'],
  [{ cron: '0 6 * * *', retries: -1 }, 'retries: '],
])('the job %j stops the start', async (job, message) => {
  await expect(startSubgraph(withJobs([{ name: 'wrong', ...job }]))).rejects.toThrow(message);
});

test('a service with no such job has no queue', async () => {
  await using plain = await startSubgraph(withJobs([{ name: 'often', everyMs: 60_000 }]));
  expect(await plain.sql("select from pg_namespace where nspname like 'orrery_jobs%'")).toEqual([]);
  expect((await orrery(plain.databaseUrl, 'jobs', 'list', 'office')).stderr).toContain(
    'office has no job queue',
  );
  expect((await order(plain, 'lost')).data).toEqual({ order: null });
  expect(JSON.stringify(plain.log)).toContain('The job deliver order has no worker');
});
