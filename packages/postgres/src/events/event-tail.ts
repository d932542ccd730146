import { EventEmitter, once } from 'node:events';
import { repeat, type Log } from '@orrery/runtime';
import type { Kysely } from 'kysely';
import { unlessWithheld } from '../denied-functions.ts';
import { directServer } from '../pool/connect.ts';
import { readTimeline } from '../timeline.ts';
import type { LogPlace } from './event-cursor.ts';
import {
  isSamePlace,
  positionAt,
  readEvents,
  readHead,
  type Break,
  type LoggedEvent,
  type LogHead,
} from './event-log.ts';
import { listenJob } from './listen-job.ts';

const batchSize = 500;
const recentSize = 2000;
/** Notifications only wake the tail. It also looks by itself, and often when none can come. */
const pollMs = { listening: 5000, deaf: 100 };

export interface EventTail extends AsyncDisposable {
  head(): Promise<LogHead>;
  timeline(): Promise<string | undefined>;
  positionAt(moment: number): Promise<LogPlace>;
  /** Why a reader cannot go on from a place, if it cannot. */
  check(place: LogPlace): Promise<Break | undefined>;
  /** The events right after a place, waiting until there are some. */
  next(after: LogPlace, signal: AbortSignal): Promise<readonly LoggedEvent[] | Break>;
}

interface TailOptions<Tables> {
  readonly service: string;
  readonly url: string;
  readonly directUrl?: string | undefined;
  readonly db: Kysely<Tables>;
  readonly log: Log;
  /** So that a new subscriber gets no event from before it began. */
  readonly flushEvents: () => Promise<unknown>;
}

/** Follows the log once for the whole process. Readers that keep up are served from memory. */
export async function tailEvents<Tables>(options: TailOptions<Tables>): Promise<EventTail> {
  const { db, log } = options;
  const changes = new EventEmitter().setMaxListeners(0);
  let last: LogPlace = await readHead(db);
  /** Consecutive events up to `last`, and the place before them. */
  let recent: LoggedEvent[] = [];
  let beforeRecent = last;
  let woken = false;

  function wake(): void {
    woken = true;
    changes.emit('wake');
  }
  const listener = listenJob(directServer(options), wake);

  async function advance(signal: AbortSignal): Promise<void> {
    woken = false;
    const events = await readEvents(db, last, batchSize);
    if (typeof events === 'string') {
      const head = await readHead(db);
      if (events === 'went back')
        log.warn({ from: last.position }, 'the event log has gone back, as after a failover or a restore');
      [last, beforeRecent, recent] = [head, head, []];
    } else if (events.length > 0) {
      const all = [...recent, ...events];
      beforeRecent = all.at(-recentSize - 1) ?? beforeRecent;
      recent = all.slice(-recentSize);
      last = all.at(-1) ?? last;
    }
    if (events.length > 0) changes.emit('advance');
    if (woken || events.length === batchSize) return;
    const poll = setTimeout(wake, listener.isListening() ? pollMs.listening : pollMs.deaf);
    await once(changes, 'wake', { signal }).finally(() => clearTimeout(poll));
  }

  function fromMemory(after: LogPlace): LoggedEvent[] | undefined {
    const start = after.position - beforeRecent.position;
    const known = start === 0 ? beforeRecent : recent[start - 1];
    return known && isSamePlace(after, known) ? recent.slice(start, start + batchSize) : undefined;
  }

  async function next(after: LogPlace, signal: AbortSignal): Promise<readonly LoggedEvent[] | Break> {
    for (;;) {
      const seen = last;
      const events = fromMemory(after) ?? (await readEvents(db, after, batchSize));
      if (typeof events === 'string' || events.length > 0) return events;
      if (seen === last) await once(changes, 'advance', { signal });
    }
  }

  const ifAllowed = unlessWithheld();
  const jobs = new AsyncDisposableStack();
  jobs.use(repeat({ name: 'event tail', everyMs: 0, retryMs: 250, run: advance }, log));
  jobs.use(repeat(listener, log));
  return Object.assign(jobs, {
    head: () => readHead(db),
    timeline: () =>
      ifAllowed(
        () => readTimeline(db),
        () => undefined,
      ),
    positionAt: (moment: number) => options.flushEvents().then(() => positionAt(db, moment)),
    async check(place: LogPlace): Promise<Break | undefined> {
      const events = await readEvents(db, place, 0);
      return typeof events === 'string' ? events : undefined;
    },
    next,
  });
}
