import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Gives a function that loads, starting no earlier than it is called. However many call it, as made-up key
 * ids do, there is at most one load in each interval.
 */
export function throttleLoads(load: () => Promise<void>, intervalMs: number): () => Promise<void> {
  let pause: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  return () =>
    (next ??= pause.then(() => {
      next = undefined;
      const loading = load();
      pause = Promise.allSettled([loading, sleep(intervalMs)]);
      return loading;
    }));
}
