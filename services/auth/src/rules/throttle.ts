import { hash } from 'node:crypto';
import { nameKey } from '@orrery/subgraph';
import { tooManyAttempts } from '../errors.ts';
import type { AuthSettings } from '../settings.ts';
import { clearAttempts, countAttempt, refundAttempt } from '../store/attempts.ts';
import type { Db } from '../tables.ts';

/** Runs a password check, which gives undefined for a wrong password, unless too many have failed. */
export type Throttle = <Result>(
  attempt: { username: string; address: string },
  check: () => Promise<Result | undefined>,
) => Promise<Result | undefined>;

/**
 * Counts failures by username and address together, so that a stranger elsewhere cannot lock the owner
 * out, and by address alone, against trying one password on many names.
 */
export function createThrottle(db: Db, settings: AuthSettings): Throttle {
  if (settings.ORRERY_RATE_LIMIT === 'off') return (_, check) => check();
  const queues = new Map<string, Promise<unknown>>();

  /** An attempt counts as failed until it succeeds, so a burst of good ones has to take turns. */
  function inTurn<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    const turn = (queues.get(key) ?? Promise.resolve()).then(task, task);
    queues.set(key, turn);
    return turn.finally(() => queues.get(key) === turn && queues.delete(key));
  }

  return ({ username, address }, check) => {
    // Hashed, because people type their password into the username box.
    const pair = hash('sha256', `${address} ${nameKey(username)}`);
    return inTurn(pair, async () => {
      const limits = [
        [pair, settings.ORRERY_SIGN_IN_FAILURES],
        [address, settings.ORRERY_SIGN_IN_FAILURES_PER_ADDRESS],
      ] as const;
      // Counted before the check, or parallel guesses on several replicas would all get through.
      // Only a wrong password stays counted: not a right one, a refusal or an outage.
      await using refunds = new AsyncDisposableStack();
      for (const [key, limit] of limits) {
        const { count, secondsLeft } = await countAttempt(db, key, settings.ORRERY_SIGN_IN_WINDOW_S);
        // A refund that fails must not take the place of the answer. The count then expires with its window.
        refunds.defer(() => refundAttempt(db, key).catch(() => {}));
        if (count > limit) throw tooManyAttempts(secondsLeft);
      }
      const result = await check();
      if (result === undefined) refunds.move();
      else await clearAttempts(db, pair);
      return result;
    });
  };
}
