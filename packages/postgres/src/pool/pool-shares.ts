import { createFairQueue, type FairQueue, type Place, type Share } from '@orrery/runtime';
import { LRUCache } from 'lru-cache';

/** A read that takes longer than this is slow, and so is its text until that has run quickly again. */
export const slowMs = 250;

/** Whose statements they are: one request's, or with no client the service's own. */
export interface Borrower {
  /** The user or the address that the request counts against. */
  readonly client?: string;
  /** Aborted when nobody waits for the answer any longer. */
  readonly gone?: AbortSignal | undefined;
  /** Whether even its reads must not come from a standby. */
  readonly needsPrimary?: boolean;
  /** Hears of each statement as it is sent, and whether that is to a standby. */
  readonly onStatement?: ((sql: string, parameters: readonly unknown[], mayLag: boolean) => void) | undefined;
  /** The mutation under way. It runs to its end, and its transactions are one kind. */
  mutation?: string;
}

/** What a connection is first needed for. A transaction counts as a write. */
export interface Purpose {
  readonly sql: string;
  readonly isRead: boolean;
}

/** The right to one connection. */
export interface Turn extends Disposable {
  /** Says that its read has become slow. False if slow reads have their share already, so that it must make way. */
  keepWhileSlow(): boolean;
  /** Says that its read has ended, and was not slow. */
  wasQuick(): void;
}

export type TakeTurn = (purpose: Purpose) => Promise<Turn | undefined>;

export interface PoolShares {
  turnsOf(borrower: Borrower): TakeTurn;
  waiting(): number;
}

/** Decides who gets a connection next, so that quick reads and writes always find one whatever else is asked. */
export function sharePool(size: number, timeoutMs: number): PoolShares {
  const queue = createFairQueue(size);
  const isSlow = new LRUCache<string, boolean>({
    max: 2000,
    maxSize: 4e6,
    sizeCalculation: (_, sql) => sql.length + 1,
  });
  const part = (fraction: number, least = 1): number => Math.max(Math.floor(size * fraction), least);
  const lasting: Share = ['slow reads and writes', part(0.8)];
  const untried: Share = ['untried reads', part(0.2, 2)];

  function turnsOf(borrower: Borrower): TakeTurn {
    const { client } = borrower;
    const slow: Share[] = [lasting, ['slow reads', part(0.5)], [`slow reads of ${client}`, part(0.3)]];
    let own: FairQueue | undefined;
    let writes = 0;

    function sharesOf({ sql, isRead }: Purpose): Share[] {
      // What an open transaction waits for must not wait behind other transactions.
      if (client !== undefined && writes > 0) return [];
      const kind = isRead ? sql : (borrower.mutation ?? sql);
      const shares: Share[] = [
        [kind, part(0.5)],
        [`all of ${client}`, Infinity],
      ];
      if (!isRead) return [...shares, lasting];
      const wasSlow = isSlow.get(sql);
      if (wasSlow === undefined) return [...shares, untried];
      return wasSlow ? [...shares, ...slow] : shares;
    }

    function turnOf(purpose: Purpose, place: Place, ownPlace?: Place): Turn {
      const { sql, isRead } = purpose;
      if (!isRead) writes++;
      return {
        keepWhileSlow(): boolean {
          isSlow.set(sql, true);
          return place.regroup(sharesOf(purpose));
        },
        wasQuick: () => void (isSlow.get(sql) === false || isSlow.set(sql, false)),
        [Symbol.dispose](): void {
          if (!isRead) writes--;
          place[Symbol.dispose]();
          ownPlace?.[Symbol.dispose]();
        },
      };
    }

    return async (purpose) => {
      const signal = borrower.mutation ? undefined : borrower.gone;
      // A request that only waits for itself is not short of a connection, so this wait has no time limit.
      const ownPlace =
        client === undefined ? undefined : await (own ??= createFairQueue(part(0.3, 2))).take([]);
      const place = await queue.take(sharesOf(purpose), { timeoutMs, signal });
      if (place) return turnOf(purpose, place, ownPlace);
      ownPlace?.[Symbol.dispose]();
      return undefined;
    };
  }

  return { turnsOf, waiting: () => queue.waiting() };
}
