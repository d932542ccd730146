import type pg from 'pg';
import type { Link } from '../connection/open-link.ts';
import type { Server } from '../connection/server.ts';
import { isCancellation } from '../database-errors.ts';
import { slowMs, type Turn } from './pool-shares.ts';

export const callerGone: Error = new Error('The caller has gone');
export const mustMakeWay: Error = new Error('Slow reads have their share of the pool');

export interface Watch {
  readonly server: Server;
  /** The server's own time limit. 0 means none. */
  readonly limitMs: number;
  readonly gone?: AbortSignal | undefined;
  /** For a read that can be cancelled and run again. */
  readonly turn?: Turn | undefined;
  /** Asks the server to stop the statement. */
  cancel(): void;
}

/** A statement that may take longer than this is checked on so often. */
const silenceMs = 10_000;

/**
 * The server enforces the time limit, and the one here is for a server that has stopped answering. pg's own
 * promise and `query_timeout` put closures among V8's long-lived objects, which then keep every row from young collections.
 */
export function sendStatement(link: Link, query: pg.QueryConfig, watch: Watch): Promise<pg.QueryResult> {
  const { server, limitMs, gone, turn } = watch;
  return new Promise((resolve, reject) => {
    let isSlow = false;
    let whyCancelled: Error | undefined;

    function cancel(reason: Error): void {
      if (!whyCancelled) watch.cancel();
      whyCancelled = reason;
    }
    function onSlow(): void {
      isSlow = true;
      if (!turn?.keepWhileSlow()) cancel(mustMakeWay);
    }
    const onGone = (): void => cancel(callerGone);
    const giveUp = (): void => settle(new Error('The database does not answer'));
    const checkOn = (): void => void server.isWorking(link).then((isWorking) => isWorking || giveUp());

    const slowTimer = turn && setTimeout(onSlow, slowMs);
    const limitTimer = limitMs ? setTimeout(giveUp, limitMs + 500) : undefined;
    const silenceTimer = !limitMs || limitMs > silenceMs ? setInterval(checkOn, silenceMs) : undefined;

    function settle(error: Error | undefined, result?: pg.QueryResult): void {
      clearTimeout(slowTimer);
      clearTimeout(limitTimer);
      clearInterval(silenceTimer);
      gone?.removeEventListener('abort', onGone);
      if (error || !result) return reject((isCancellation(error) && whyCancelled) || error);
      if (!isSlow) turn?.wasQuick();
      resolve(result);
    }
    gone?.addEventListener('abort', onGone);
    link.client.query(query, settle);
  });
}
