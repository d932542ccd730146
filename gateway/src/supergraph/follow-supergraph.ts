import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf, type Job, type Log } from '@orrery/runtime';
import type { LastGood } from './last-good.ts';
import type { SupergraphSource } from './supergraph-source.ts';

interface FollowOptions {
  readonly source: SupergraphSource;
  readonly lastGood: LastGood;
  readonly pollMs: number | undefined;
  readonly log: Log;
  /** Starts to serve a supergraph, or throws and leaves the current one serving. */
  serve(sdl: string, stopping: AbortSignal): Promise<void>;
}

/** A file that is being written in place can be valid for a moment, with its end missing. */
const settleMs = 25;

/** A load can fail for lack of memory or time, so a gateway that serves nothing tries the same supergraph again. */
const retryMs = 30_000;

/**
 * Reads the source again and again. Comparing content sees a rename, a swapped symlink and a file on a
 * network mount alike, which file system events do not.
 */
export function followSupergraph(options: FollowOptions): Job & { readonly isRefused: () => boolean } {
  const { source, lastGood, log } = options;
  let serving = false;
  let tried: string | undefined;
  let triedAt = 0;
  let served: string | undefined;
  let lastReason: string | undefined;

  async function update(stopping: AbortSignal): Promise<void> {
    const snapshot = await source.read();
    // A source that was only out of reach is good again.
    if (snapshot.version === served) lastReason = undefined;
    if (snapshot.version === tried && (serving || performance.now() - triedAt < retryMs)) return;
    if (serving && !source.isAtomic) {
      await sleep(settleMs);
      if ((await source.read()).version !== snapshot.version) return;
    }
    if (snapshot.version !== tried) lastReason = undefined;
    [tried, triedAt] = [snapshot.version, performance.now()];
    const sdl = await snapshot.sdl();
    await options.serve(sdl, stopping).catch((error: unknown) => {
      snapshot.onTried?.(reasonOf(error));
      throw error;
    });
    snapshot.onTried?.();
    [served, lastReason] = [snapshot.version, undefined];
    log.info({ source: source.location }, serving ? 'supergraph reloaded' : 'supergraph loaded');
    serving = true;
    await lastGood.keep(sdl);
  }

  async function refuse(error: unknown, stopping: AbortSignal): Promise<void> {
    const reason = reasonOf(error);
    if (reason === lastReason || stopping.aborted) return;
    lastReason = reason;
    log.error({ source: source.location, reason }, 'supergraph refused');
    const sdl = serving ? undefined : lastGood.read();
    if (sdl === undefined) return;
    await options.serve(sdl, stopping);
    serving = true;
    log.warn('serving the last good supergraph');
  }

  return {
    name: 'supergraph',
    isRefused: () => lastReason !== undefined,
    everyMs: options.pollMs ?? source.defaultPollMs,
    run: (stopping) => update(stopping).catch((error: unknown) => refuse(error, stopping)),
  };
}
