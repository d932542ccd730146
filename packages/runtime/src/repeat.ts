import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from './failure.ts';
import type { Log } from './log.ts';

export interface Job {
  readonly name: string;
  /** The pause between the end of one run and the start of the next. */
  readonly everyMs: number;
  /** The pause after a run that threw. Default: one second. */
  readonly retryMs?: number;
  run(signal: AbortSignal): Promise<unknown>;
}

/** Runs a job now and again until disposed. A run of failures is logged once, and so is the recovery. */
export function repeat(job: Job, log: Log): AsyncDisposable {
  const stop = new AbortController();
  const { signal } = stop;

  async function loop(): Promise<void> {
    let failing = false;
    while (!signal.aborted) {
      try {
        await job.run(signal);
        if (failing) log.info({ job: job.name }, 'job recovered');
        failing = false;
      } catch (error) {
        if (!failing && !signal.aborted)
          log.warn({ job: job.name, reason: reasonOf(error) }, 'job failed, retrying');
        failing = true;
      }
      await sleep(failing ? (job.retryMs ?? 1000) : job.everyMs, undefined, { signal }).catch(() => {});
    }
  }

  const stopped = loop();
  return {
    async [Symbol.asyncDispose](): Promise<void> {
      stop.abort();
      await stopped;
    },
  };
}
