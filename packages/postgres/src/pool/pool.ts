import { createFairQueue, reasonOf, type Log, type Place } from '@orrery/runtime';
import { askQuickly, closeLink, type Link } from '../connection/open-link.ts';
import { readOnlyServer, type Server } from '../connection/server.ts';
import { sessionSettings } from '../connection/session-settings.ts';
import { skipLostIds } from '../timeline.ts';

export interface PoolOptions {
  readonly server: Server;
  readonly log: Log;
  readonly poolSize: number;
  /** How long to wait for a free or a new connection. */
  readonly poolTimeoutMs: number;
  /** 0 means no limit. */
  readonly statementTimeoutMs: number;
}

export interface Lease {
  readonly link: Link;
  release(isBroken: boolean): void;
}

export interface Pool {
  acquire(needsPrimary: boolean): Promise<Lease>;
  counts(): { busy: number; idle: number };
  end(): Promise<void>;
}

interface Entry {
  readonly link: Link;

  readonly openedAt: number;
  usedAt: number;
}

export const poolTimeout: Error = new Error('timeout exceeded when trying to connect: the pool is busy');

const idleMs = 60_000;
const pingMs = 5000;
/** A standby still answers reads, but the address may lead to a primary again at any moment. */
const readOnlyMs = 1000;

/** Connections that are kept between uses. pg's own pool cannot try several hosts, or drop those that a failover has left behind. */
export function createPool(options: PoolOptions): Pool {
  const { server, log, poolSize, poolTimeoutMs: timeoutMs } = options;
  const places = createFairQueue(poolSize);
  const idle: Entry[] = [];
  let busy = 0;
  let hasEnded = false;

  async function open(): Promise<Entry> {
    const link = await server.open(timeoutMs);
    const entry = { link, openedAt: performance.now(), usedAt: 0 };
    link.client.once('error', (error) => {
      if (server.isTrusted(link)) log.warn({ reason: reasonOf(error) }, 'database connection lost');
      server.distrust(link);
    });
    try {
      const settings = sessionSettings('session', options.statementTimeoutMs, link);
      if (!link.sharesSession) await askQuickly(link.client, settings, timeoutMs);
      if (!link.isReadOnly) await skipLostIds(link, Math.max(timeoutMs, 2500));
      return entry;
    } catch (error) {
      void closeLink(link);
      throw error;
    }
  }

  function takeIdle(needsPrimary: boolean): Entry | undefined {
    for (let entry = idle.pop(); entry; entry = idle.pop()) {
      const { link, openedAt } = entry;
      const isStale = link.isReadOnly && (needsPrimary || performance.now() - openedAt > readOnlyMs);
      if (server.isTrusted(link) && !isStale) return entry;
      void closeLink(link);
    }
    return undefined;
  }

  function leaseOf(entry: Entry, place: Place): Lease {
    busy++;
    return {
      link: entry.link,
      release(isBroken): void {
        busy--;
        entry.usedAt = performance.now();
        if (isBroken || hasEnded) void closeLink(entry.link);
        else idle.push(entry);
        place[Symbol.dispose]();
      },
    };
  }

  /** A connection can die with no word, as when a firewall forgets it. */
  async function checkOne(entry: Entry): Promise<void> {
    using place = await places.take([], { timeoutMs: 0 });
    if (!place || !idle.includes(entry)) return;
    idle.splice(idle.indexOf(entry), 1);
    const isWanted = server.isTrusted(entry.link) && performance.now() - entry.usedAt < idleMs;
    const isAlive =
      isWanted && (await askQuickly(entry.link.client, 'select', 3000).then(Boolean, () => false));
    if (isAlive) idle.unshift(entry);
    else await closeLink(entry.link);
  }

  const sweep = setInterval(() => {
    for (const entry of idle.filter(({ usedAt }) => performance.now() - usedAt > pingMs))
      void checkOne(entry);
  }, pingMs).unref();

  return {
    async acquire(needsPrimary): Promise<Lease> {
      if (hasEnded) throw new Error('The pool has been closed');
      const place = await places.take([], { timeoutMs });
      if (!place) throw poolTimeout;
      const entry =
        takeIdle(needsPrimary) ??
        (await open().catch((error: unknown) => {
          place[Symbol.dispose]();
          throw error;
        }));
      const lease = leaseOf(entry, place);
      if (!needsPrimary || !entry.link.isReadOnly) return lease;
      lease.release(false);
      throw readOnlyServer;
    },
    counts: () => ({ busy, idle: idle.length }),
    async end(): Promise<void> {
      if (hasEnded) return;
      hasEnded = true;
      clearInterval(sweep);
      await Promise.all(Array.from({ length: poolSize }, () => places.take([])));
      await Promise.all(idle.splice(0).map(({ link }) => closeLink(link)));
    },
  };
}
