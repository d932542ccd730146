import { EventEmitter, once } from 'node:events';
import { repeat, type Log } from '@orrery/runtime';
import type { Kysely } from 'kysely';
import { positionAt, readEvents, readHead, type LoggedEvent, type LogHead } from './event-log.ts';
import { listenJob } from './listen-job.ts';

const batchSize = 500;
const recentSize = 2000;
/** Notifications only wake the tail. It also looks by itself, for those that a pooler or the network loses. */
const pollMs = 5000;

export interface EventTail extends AsyncDisposable {
  head(): Promise<LogHead>;
  positionAt(moment: number): Promise<number>;
  /** The events right after a position, waiting until there are some; `pruned` if they are gone. */
  next(after: number, signal: AbortSignal): Promise<readonly LoggedEvent[] | 'pruned'>;
}

interface TailOptions<Tables> {
  readonly service: string;
  readonly url: string;
  readonly db: Kysely<Tables>;
  readonly log: Log;
}

/** Follows the log once for the whole process. Readers that keep up are served from memory. */
export async function tailEvents<Tables>({ service, url, db, log }: TailOptions<Tables>): Promise<EventTail> {
  const changes = new EventEmitter().setMaxListeners(0);
  let { position } = await readHead(db);
  /** Consecutive events, up to `position`. */
  let recent: LoggedEvent[] = [];
  let woken = false;

  function wake(): void {
    woken = true;
    changes.emit('wake');
  }

  async function advance(signal: AbortSignal): Promise<void> {
    woken = false;
    const events = await readEvents(db, position, batchSize);
    const last = events.at(-1);
    if (last) {
      const consecutive = events[0]?.position === position + 1;
      recent = consecutive ? [...recent, ...events].slice(-recentSize) : events;
      position = last.position;
      changes.emit('advance');
    }
    if (woken || events.length === batchSize) return;
    const poll = setTimeout(wake, pollMs);
    await once(changes, 'wake', { signal }).finally(() => clearTimeout(poll));
  }

  async function next(after: number, signal: AbortSignal): Promise<readonly LoggedEvent[] | 'pruned'> {
    if (after >= position) {
      await once(changes, 'advance', { signal });
      return next(after, signal);
    }
    const start = recent.length - (position - after);
    if (start >= 0) return recent.slice(start, start + batchSize);
    const events = await readEvents(db, after, batchSize);
    return events[0]?.position === after + 1 ? events : 'pruned';
  }

  const jobs = new AsyncDisposableStack();
  jobs.use(repeat({ name: 'event tail', everyMs: 0, retryMs: 250, run: advance }, log));
  jobs.use(repeat(listenJob(service, url, wake), log));
  return Object.assign(jobs, {
    head: () => readHead(db),
    positionAt: (moment: number) => positionAt(db, moment),
    next,
  });
}
