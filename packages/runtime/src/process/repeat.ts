import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from '../failures/failure.ts';
import type { Log } from '../logging/log.ts';

export interface Job {
  readonly name: string;
  /** The pause between the end of one run and the start of the next. */
  readonly everyMs: number;
  /** The pause after a run that threw. Default: one second. */
  readonly retryMs?: number;
  /** How long it may fail without a word. Default: ten seconds, since services start in any order, and restart. */
  readonly quietMs?: number;
  /** Whether its first run may wait for one pause, of two seconds at most, so as not to slow a start. */
  readonly canWait?: boolean;
  run(signal: AbortSignal): Promise<unknown>;
}

/** Runs a job now and again until disposed. A persistent failure is logged once, and so is the recovery. */
export function repeat(job: Job, log: Log): AsyncDisposable {
  const { quietMs = 10_000 } = job;
  const stop = new AbortController();
  const { signal } = stop;
  let failingSince: number | undefined;
  let warned = false;

  async function runOnce(): Promise<number> {
    try {
      await job.run(signal);
      if (warned) log.info({ job: job.name }, 'job recovered');
      failingSince = undefined;
      warned = false;
      return job.everyMs;
    } catch (error) {
      failingSince ??= performance.now();
      const warn = !warned && !signal.aborted && performance.now() - failingSince >= quietMs;
      log[warn ? 'warn' : 'debug']({ job: job.name, reason: reasonOf(error) }, 'job failed, retrying');
      warned ||= warn;
      return job.retryMs ?? 1000;
    }
  }

  async function loop(): Promise<void> {
    const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal }).catch(() => {});
    if (job.canWait) await pause(Math.min(job.everyMs, 2000));
    while (!signal.aborted) await pause(await runOnce());
  }

  const stopped = loop();
  return {
    async [Symbol.asyncDispose](): Promise<void> {
      stop.abort();
      await stopped;
    },
  };
}
