/** A group of users of a queue, and the most places that the group may hold. */
export type Share = readonly [group: string, limit: number];

/** Disposing of it frees it. */
export interface Place extends Disposable {
  /** Counts it in other groups instead, unless one of them is full. */
  regroup(shares: readonly Share[]): boolean;
}

export interface FairQueue {
  /** A place, or undefined if the wait ran out or was aborted. */
  take(shares: readonly Share[], wait?: Wait): Promise<Place | undefined>;
  waiting(): number;
}

interface Wait {
  readonly timeoutMs?: number;
  readonly signal?: AbortSignal | undefined;
}

interface Waiter {
  readonly shares: readonly Share[];
  settle(place: Place | undefined): void;
}

function count(counts: Map<string, number>, shares: readonly Share[], change: 1 | -1): void {
  for (const [group] of shares) {
    const total = (counts.get(group) ?? 0) + change;
    if (total > 0) counts.set(group, total);
    else counts.delete(group);
  }
}

/**
 * A fixed number of places. No group gets more than its share, and a free place goes to the waiter whose
 * groups ask for the least, so that one who asks for a single place is not kept behind one who asks for hundreds.
 */
export function createFairQueue(capacity: number): FairQueue {
  const held = new Map<string, number>();
  const wanted = new Map<string, number>();
  const waiters = new Set<Waiter>();
  let taken = 0;

  const fit = (shares: readonly Share[]): boolean =>
    shares.every(([group, limit]) => (held.get(group) ?? 0) < limit);
  const demandOf = (shares: readonly Share[]): number =>
    shares.reduce((sum, [group]) => sum + (held.get(group) ?? 0) + (wanted.get(group) ?? 0), 0);

  function grant(shares: readonly Share[]): Place {
    let own: readonly Share[] | undefined = shares;
    taken++;
    count(held, shares, 1);
    return {
      regroup(others): boolean {
        if (!own) return false;
        count(held, own, -1);
        if (fit(others)) own = others;
        count(held, own, 1);
        serveWaiters();
        return own === others;
      },
      [Symbol.dispose](): void {
        if (!own) return;
        taken--;
        count(held, own, -1);
        own = undefined;
        serveWaiters();
      },
    };
  }

  function nextWaiter(): Waiter | undefined {
    let next: Waiter | undefined;
    let least = Infinity;
    for (const waiter of waiters) {
      const demand = fit(waiter.shares) ? demandOf(waiter.shares) : Infinity;
      if (demand < least) [next, least] = [waiter, demand];
      if (least === 0) break;
    }
    return next;
  }

  function serveWaiters(): void {
    const next = taken < capacity ? nextWaiter() : undefined;
    if (!next) return;
    next.settle(grant(next.shares));
    serveWaiters();
  }

  function take(shares: readonly Share[], { timeoutMs, signal }: Wait = {}): Promise<Place | undefined> {
    if (signal?.aborted) return Promise.resolve(undefined);
    if (taken < capacity && fit(shares)) return Promise.resolve(grant(shares));
    return new Promise((resolve) => {
      const giveUp = (): void => waiter.settle(undefined);
      const timer = timeoutMs === undefined ? undefined : setTimeout(giveUp, timeoutMs);
      const waiter: Waiter = {
        shares,
        settle(place): void {
          clearTimeout(timer);
          signal?.removeEventListener('abort', giveUp);
          waiters.delete(waiter);
          count(wanted, shares, -1);
          resolve(place);
        },
      };
      signal?.addEventListener('abort', giveUp);
      waiters.add(waiter);
      count(wanted, shares, 1);
    });
  }

  return { take, waiting: () => waiters.size };
}
