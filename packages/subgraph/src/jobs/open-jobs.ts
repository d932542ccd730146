import type { Database } from '@orrery/postgres';
import type { Queue } from '@orrery/postgres/jobs';
import { Failure, repeat, type Log, type Metrics } from '@orrery/runtime';
import type { BackgroundJob, Dequeue, Enqueue } from './define-job.ts';

/** A job holds ids, and reads the rest when it runs. */
const mostPayloadBytes = 64 * 1024;

export interface Jobs extends AsyncDisposable {
  readonly enqueue: Enqueue;
  readonly dequeue: Dequeue;
  start(jobs: readonly BackgroundJob[]): Promise<void>;
}

interface Parts {
  /** Undefined for a service that has no database. */
  readonly widen: Database<unknown>['widenOwnJobs'] | undefined;
  readonly log: Log;
  readonly metrics: Metrics;
  readonly stopMs: number;
}

/** A service's own background work. The queue is loaded, and its tables are made, only for one that has a job for it. */
export function openJobs({ widen, ...parts }: Parts): Jobs {
  const stack = new AsyncDisposableStack();
  let queue: Queue | undefined;
  let queueNames = new Map<string, string>();

  function placeOf(name: string): [Queue, string] {
    const known = queueNames.get(name);
    if (queue && known) return [queue, known];
    throw new Error(`The job ${name} has no worker. Add one to the service's jobs.`);
  }

  const enqueue: Enqueue = async (transaction, job, payload, { delayS } = {}) => {
    const [opened, name] = placeOf(job.name);
    const text = JSON.stringify({ payload });
    if (Buffer.byteLength(text) > mostPayloadBytes)
      throw new Error(`The payload of the job ${job.name} is over ${mostPayloadBytes} bytes.`);
    // As its worker will get it, so that what JSON cannot hold fails the write and not the job.
    const stored: unknown = JSON.parse(text).payload;
    job.payload.parse(stored);
    return opened.add(transaction, name, stored, delayS);
  };

  async function start(jobs: readonly BackgroundJob[]): Promise<void> {
    const queued = jobs.filter((job) => 'cron' in job || 'handle' in job);
    if (queued[0]) {
      if (!widen) throw new Failure(`The job ${queued[0].name} needs a database, to run only once.`);
      const { runQueue } = await import('./run-queue.ts');
      const { queueNameOf } = await import('@orrery/postgres/jobs');
      ({ queue } = stack.use(await runQueue(widen, queued, parts)));
      queueNames = new Map(
        queued.flatMap((job) => ('handle' in job ? [[job.name, queueNameOf(job.name)]] : [])),
      );
      await queue.work();
    }
    for (const job of jobs) if ('everyMs' in job && !('cron' in job)) stack.use(repeat(job, parts.log));
  }

  async function dequeue(job: { readonly name: string }, id: string): Promise<void> {
    const [opened, name] = placeOf(job.name);
    await opened.remove(name, id);
  }

  return Object.assign(stack, { enqueue, dequeue, start });
}
