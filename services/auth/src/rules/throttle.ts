import { hash } from 'node:crypto';
import { tooManyAttempts, tooManySignUps } from '../errors.ts';
import type { AuthSettings } from '../settings.ts';
import { clearAttempts, countAttempt, refundAttempt } from '../store/attempts.ts';
import type { Db } from '../tables.ts';

interface Attempt {
  readonly db: Db;
  readonly address: string;
}

export interface Throttle {
  /** Runs a password check, which gives undefined for a wrong password, unless too many have failed. */
  signIn<Result>(
    attempt: Attempt & { readonly account: string },
    check: () => Promise<Result | undefined>,
  ): Promise<Result | undefined>;
  /** Counts a sign-up, whatever becomes of it, or throws RATE_LIMITED. */
  signUp(attempt: Attempt): Promise<void>;
}

/**
 * Counts failures by account and address together, so that a stranger elsewhere cannot lock the owner
 * out, and by address alone, against trying one password on many names.
 */
export function createThrottle(settings: AuthSettings): Throttle {
  if (settings.ORRERY_RATE_LIMIT === 'off') return { signIn: (_, check) => check(), signUp: async () => {} };
  const queues = new Map<string, Promise<unknown>>();

  /** An attempt counts as failed until it succeeds, so a burst of good ones has to take turns. */
  function inTurn<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    const turn = (queues.get(key) ?? Promise.resolve()).then(task, task);
    queues.set(key, turn);
    return turn.finally(() => queues.get(key) === turn && queues.delete(key));
  }

  const signIn: Throttle['signIn'] = ({ db, account, address }, check) => {
    // Hashed, because people type their password into the username box.
    const pair = hash('sha256', `${address} ${account}`);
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

  async function signUp({ db, address }: Attempt): Promise<void> {
    const { count, secondsLeft } = await countAttempt(
      db,
      `sign-ups ${address}`,
      settings.ORRERY_SIGN_IN_WINDOW_S,
    );
    if (count > settings.ORRERY_SIGN_UPS_PER_ADDRESS) throw tooManySignUps(secondsLeft);
  }

  return { signIn, signUp };
}
