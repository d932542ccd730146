import { watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** An editor saves in several steps. */
const SETTLE_MS = 25;

/** Gives a wait that a save in one of the folders cuts short. Events can be missed, so the caller still has to poll. */
export function waitForSaves(
  folders: readonly string[],
  signal: AbortSignal,
): (mostMs: number) => Promise<void> {
  let wake: (() => void) | undefined;
  let lastSave = -Infinity;
  for (const folder of folders) {
    try {
      watch(folder, { recursive: true, signal }, () => ((lastSave = performance.now()), wake?.())).on(
        'error',
        () => {},
      );
    } catch {
      // The folder is missing, or the system has no watch left.
    }
  }
  const unsettledMs = (): number => lastSave + SETTLE_MS - performance.now();
  return async (mostMs) => {
    const { promise, resolve } = Promise.withResolvers<void>();
    const deadline = performance.now() + mostMs;
    using _timer = setTimeout(resolve, mostMs);
    wake = resolve;
    await promise;
    while (unsettledMs() > 0 && performance.now() < deadline) await sleep(unsettledMs());
  };
}
