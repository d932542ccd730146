import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Runs `work` once at a time, with at least a pause between two runs. All who call during one run or its pause share
 * the next, so each gets a run that began after the call.
 */
export function coalesce<Result>(work: () => Promise<Result>, pauseMs = 0): () => Promise<Result> {
  let free: Promise<unknown> = Promise.resolve();
  let next: Promise<Result> | undefined;
  const pause = (): unknown => pauseMs > 0 && sleep(pauseMs);
  function run(): Promise<Result> {
    next = undefined;
    const result = work();
    free = result.then(pause, pause);
    return result;
  }
  return () => (next ??= free.then(run));
}
