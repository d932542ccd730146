import {
  countJobs,
  openQueue,
  queueNameOf,
  type JobCount,
  type Queue,
  type Worker,
} from '@orrery/postgres/jobs';
import { Failure, repeat, type Log, type Metrics } from '@orrery/runtime';
import type { QueryExecutorProvider } from 'kysely';
import { z } from 'zod';
import type { CronJob, JobWorker } from './define-job.ts';

const jobOptions = z.object({
  name: z.string().regex(/^[a-z\d]/i, 'must start with a letter or a digit'),
  retries: z.int().min(0).max(1000).default(10),
  retryDelayS: z.int().min(1).max(86_400).default(5),
  timeoutS: z.int().min(1).max(86_400).default(900),
  concurrency: z.int().min(1).max(50).default(1),
});

interface Parts {
  readonly log: Log;
  readonly metrics: Metrics;
  readonly stopMs: number;
}

function workersOf(jobs: readonly (CronJob | JobWorker)[], { log, metrics }: Parts): Worker[] {
  const time = metrics.histogram(
    'orrery_job_duration_seconds',
    'Attempts at jobs. The outcome is ok, retry or dead.',
    ['job_name', 'outcome'],
  );
  const workers = jobs.map((job): Worker => {
    const { data: options, error } = jobOptions.safeParse(job);
    if (error)
      throw new Failure(
        `The job ${job.name} is wrong: ${error.issues.map(({ path, message }) => `${path.join()}: ${message}`).join('; ')}.`,
      );
    const name = `${'cron' in job ? 'cron/' : ''}${queueNameOf(job.name)}`;
    return {
      ...options,
      name,
      schedule: 'cron' in job ? { cron: job.cron, timeZone: job.timeZone ?? 'UTC' } : undefined,
      async run({ payload, isLast, ...attempt }): Promise<void> {
        const start = performance.now();
        let outcome = 'ok';
        try {
          await ('cron' in job ? job.run(attempt.signal) : job.handle(payload, attempt));
        } catch (err) {
          outcome = isLast ? 'dead' : 'retry';
          const facts = { job: name, id: attempt.id, attempt: attempt.attempt, err };
          if (isLast) log.error(facts, 'a job has failed for the last time, and is dead');
          else log.warn(facts, 'a job failed, and will be tried again');
          throw err;
        } finally {
          time({ job_name: name, outcome }, (performance.now() - start) / 1000);
        }
      },
    };
  });
  const twice = workers.find(({ name }, index) => workers.findIndex((other) => other.name === name) < index);
  if (twice) throw new Failure(`Two jobs have the name ${twice.name}.`);
  return workers;
}

/** Opens the queue of a service's scheduled and enqueued jobs, with its metrics. */
export async function runQueue(
  widen: (connections: number) => QueryExecutorProvider,
  jobs: readonly (CronJob | JobWorker)[],
  parts: Parts,
): Promise<{ queue: Queue } & AsyncDisposable> {
  const { log, metrics } = parts;
  const workers = workersOf(jobs, parts);
  // Each running job may hold a transaction, and the queue needs its own way in meanwhile.
  const db = widen(workers.reduce((sum, { concurrency }) => sum + concurrency, 3));
  await using stack = new AsyncDisposableStack();
  const queue = stack.use(await openQueue(db, workers, parts));

  let counts: JobCount[] = [];
  stack.use(
    repeat(
      { name: 'job counts', everyMs: 5000, run: async () => (counts = (await countJobs(db)) ?? []) },
      log,
    ),
  );
  metrics.gauge(
    'orrery_jobs',
    'Jobs that are waiting, due later, running or dead. Each replica reports the whole queue, so take the max.',
    ['job_name', 'state'],
    () =>
      counts.flatMap((each) =>
        (['waiting', 'later', 'running', 'dead'] as const).map(
          (state) => [{ job_name: each.name, state }, each[state]] as const,
        ),
      ),
  );
  metrics.gauge(
    'orrery_job_wait_seconds',
    'How long the oldest job that is due has waited.',
    ['job_name'],
    () => counts.map(({ name, waitS }) => [{ job_name: name }, waitS]),
  );
  return Object.assign(stack.move(), { queue });
}
