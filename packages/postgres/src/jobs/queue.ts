import { Failure, reasonOf, repeat, type Log } from '@orrery/runtime';
import { sql, type QueryExecutorProvider } from 'kysely';
import type { PgBoss } from 'pg-boss';
import { isFunctionDenied } from '../database-errors.ts';
import { adapterOf, createBoss } from './boss.ts';
import { findQueueSchema } from './queue-schema.ts';

/** One kind of job, and what runs it. */
export interface Worker {
  readonly name: string;
  readonly schedule?: { readonly cron: string; readonly timeZone: string } | undefined;
  readonly retries: number;
  readonly retryDelayS: number;
  readonly timeoutS: number;
  readonly concurrency: number;
  run(job: {
    id: string;
    payload: unknown;
    attempt: number;
    isLast: boolean;
    signal: AbortSignal;
  }): Promise<void>;
}

/** A service's jobs, in pg-boss. Disposing of it waits a while for those that are running. */
export interface Queue extends AsyncDisposable {
  readonly schema: string;
  /** In the transaction that it is given. Gives the job's id. */
  add(db: QueryExecutorProvider, name: string, payload: unknown, delayS: number | undefined): Promise<string>;
  /** For a job that has not started. */
  remove(name: string, id: string): Promise<void>;
  /** Starts the workers and the schedules. */
  work(): Promise<void>;
}

const tenYearsS = 10 * 365 * 86_400;

async function define(
  boss: PgBoss,
  { name, schedule, retries, retryDelayS, timeoutS }: Worker,
): Promise<void> {
  const options = {
    retryLimit: retries,
    retryDelay: retryDelayS,
    retryBackoff: true,
    retryDelayMax: Math.max(retryDelayS, 3600),
    expireInSeconds: timeoutS,
    // By this, the job of a replica that has died goes to another.
    heartbeatSeconds: 10,
    // Neither a job that waits nor a dead one is ever dropped.
    retentionSeconds: tenYearsS,
    deleteAfterSeconds: 0,
  };
  // A schedule's runs do not overlap, and at most one waits.
  await boss.createQueue(name, { ...options, policy: schedule ? 'stately' : 'standard' });
  await boss.updateQueue(name, options);
}

async function setSchedules(boss: PgBoss, workers: readonly Worker[]): Promise<void> {
  for (const { name } of await boss.getSchedules())
    if (!workers.some((worker) => worker.name === name)) await boss.unschedule(name);
  for (const { name, schedule } of workers)
    if (schedule)
      await boss.schedule(name, schedule.cron, null, {
        tz: schedule.timeZone,
        missed: 'once',
        precision: 'second',
      });
}

async function startWorker(boss: PgBoss, worker: Worker): Promise<void> {
  const id: string = await boss.work<
    { payload?: unknown } | null,
    void,
    { includeMetadata: true; pollingIntervalSeconds: number }
  >(worker.name, { includeMetadata: true, pollingIntervalSeconds: 1 }, async ([job]) => {
    if (!job) return;
    const { data, retryCount, retryLimit, signal } = job;
    try {
      await worker.run({
        id: job.id,
        payload: data?.payload,
        attempt: retryCount + 1,
        isLast: retryCount >= retryLimit,
        signal,
      });
    } catch (error) {
      // It is stored, and a driver's error can hold a row's values.
      throw Object.assign(new Error(reasonOf(error).slice(0, 1000)), { stack: undefined });
    } finally {
      // More may be waiting.
      boss.notifyWorker(id);
    }
  });
}

function requireSchedule(boss: PgBoss, { name, schedule }: Worker): void {
  try {
    if (schedule) boss.previewSchedule(schedule.cron, { tz: schedule.timeZone, count: 1 });
  } catch (error) {
    throw new Failure(`The job ${name} has a wrong cron or timeZone: ${reasonOf(error)}.`);
  }
}

export async function openQueue(
  db: QueryExecutorProvider,
  workers: readonly Worker[],
  { log, stopMs }: { log: Log; stopMs: number },
): Promise<Queue> {
  const { schema, exists } = await findQueueSchema(db);
  const boss = createBoss(db, {
    schema,
    createSchema: !exists,
    superviseIntervalSeconds: 5,
    monitorIntervalSeconds: 5,
    cronMonitorIntervalSeconds: 5,
  });
  for (const worker of workers) requireSchedule(boss, worker);
  let warnedAt = -Infinity;
  boss.on('error', (error) => {
    if (performance.now() - warnedAt < 60_000) return;
    warnedAt = performance.now();
    log.warn({ reason: reasonOf(error) }, 'the job queue failed, and goes on trying');
  });

  await using stack = new AsyncDisposableStack();
  stack.defer(() => boss.stop({ timeout: Math.max(stopMs, 1000) }));
  await boss.start().catch((error: unknown) => {
    if (exists || !isFunctionDenied(error)) throw error;
    throw new Failure(
      `Jobs need the schema ${schema}, which this role may not create. Run "create schema ${schema} authorization ROLE".`,
    );
  });
  for (const worker of workers) await define(boss, worker);
  const prune = sql`delete from ${sql.id(schema, 'job')} where completed_on < now() - interval '1 minute' and state = 'completed'`;
  stack.use(repeat({ name: 'finished jobs', everyMs: 60_000, run: () => prune.execute(db) }, log));

  return Object.assign(stack.move(), {
    schema,
    async add(
      transaction: QueryExecutorProvider,
      name: string,
      payload: unknown,
      delayS: number | undefined,
    ): Promise<string> {
      const id = await boss.send(
        name,
        { payload },
        { db: adapterOf(transaction), ...(delayS && { startAfter: delayS }) },
      );
      if (!id) throw new Error(`The job ${name} was not stored`);
      return id;
    },
    remove: async (name: string, id: string) => void (await boss.deleteJob(name, id)),
    async work(): Promise<void> {
      await setSchedules(boss, workers);
      for (const worker of workers)
        for (let count = 0; count < worker.concurrency; count++) await startWorker(boss, worker);
    },
  });
}
