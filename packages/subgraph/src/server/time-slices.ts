import { afterOthers } from '@orrery/runtime';

/** Runs one of a request's resolvers: at once, or after others have had the event loop. */
export type InSlice = (resolve: () => unknown) => unknown;

const sliceMs = 20;

/** Taken before the cache watches it, since this is no resolver's look at the clock. */
const now = performance.now.bind(performance);

/**
 * Checking one field's arguments is quick, but a request can have that done for 5,000 aliases or 10,000 parents.
 * Once it has used a slice of time, the rest of its resolvers wait for later turns of the event loop.
 */
export function timeSlices(): InSlice {
  // Without the longest resolver: one pause, as for a garbage collection, must not split a DataLoader's batch.
  let [spentMs, longestMs] = [0, 0];
  let waiting: (() => void)[] = [];

  function timed(resolve: () => unknown): unknown {
    const start = now();
    try {
      return resolve();
    } finally {
      const tookMs = now() - start;
      spentMs += Math.min(tookMs, longestMs);
      longestMs = Math.max(tookMs, longestMs);
    }
  }

  function nextSlice(): void {
    [spentMs, longestMs] = [0, 0];
    let done = 0;
    for (const run of waiting) {
      if (spentMs >= sliceMs) break;
      run();
      done++;
    }
    waiting = waiting.slice(done);
    if (waiting.length > 0) setImmediate(nextSlice);
  }

  return (resolve) => {
    if (spentMs < sliceMs && waiting.length === 0) return timed(resolve);
    return new Promise((settle) => {
      if (waiting.push(() => settle(Promise.try(timed, resolve))) === 1) afterOthers(nextSlice);
    });
  };
}
