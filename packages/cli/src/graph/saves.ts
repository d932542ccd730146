import { readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** An editor saves in several steps. */
const SETTLE_MS = 25;

/** Gives a wait that a save in one of the folders cuts short. It misses new folders, so the caller still has to poll. */
export function waitForSaves(
  folders: readonly string[],
  signal: AbortSignal,
): (mostMs: number) => Promise<void> {
  let wake: (() => void) | undefined;
  let lastSave = -Infinity;
  // On Linux, `recursive` throws where nothing can catch it, as at a folder that becomes a file.
  function follow(folder: string): void {
    try {
      watch(folder, { signal }, () => ((lastSave = performance.now()), wake?.())).on('error', () => {});
      for (const entry of readdirSync(folder, { withFileTypes: true }))
        if (entry.isDirectory()) follow(join(folder, entry.name));
    } catch {
      // The folder is missing, or the system has no watch left.
    }
  }
  folders.forEach(follow);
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
