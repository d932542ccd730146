import { hash } from 'node:crypto';
import { tooManyAttempts, tooManyMails, tooManySignUps } from '../errors.ts';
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
  /** The same for a request for mail. */
  mail(attempt: Attempt & { readonly recipient: string }): Promise<void>;
  /** Clears the failures of somebody who has just proved that the account is theirs. */
  forgive(attempt: Attempt & { readonly account: string }): Promise<void>;
}

// Hashed, because people type their password into the username box.
const pairOf = (address: string, account: string): string => hash('sha256', `${address} ${account}`);
const pass = async (): Promise<void> => {};

/**
 * Counts failures by account and address together, so that a stranger elsewhere cannot lock the owner
 * out, and by address alone, against trying one password on many names.
 */
export function createThrottle(settings: AuthSettings): Throttle {
  if (settings.ORRERY_RATE_LIMIT === 'off')
    return { signIn: (_, check) => check(), signUp: pass, mail: pass, forgive: pass };
  const queues = new Map<string, Promise<unknown>>();

  /** An attempt counts as failed until it succeeds, so a burst of good ones has to take turns. */
  function inTurn<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    const turn = (queues.get(key) ?? Promise.resolve()).then(task, task);
    queues.set(key, turn);
    return turn.finally(() => queues.get(key) === turn && queues.delete(key));
  }

  const signIn: Throttle['signIn'] = ({ db, account, address }, check) => {
    const pair = pairOf(address, account);
    return inTurn(pair, async () => {
      const limits = [
        [pair, settings.ORRERY_SIGN_IN_FAILURES],
        [address, settings.ORRERY_SIGN_IN_FAILURES_PER_ADDRESS],
      ] as const;
      // Counted before the check, or parallel guesses on several replicas would all get through.
      // Only a wrong password stays counted: not a right one, a refusal or an outage.
      await using refunds = new AsyncDisposableStack();
      for (const [key, most] of limits) {
        const { count, secondsLeft } = await countAttempt(db, key, settings.ORRERY_SIGN_IN_WINDOW_S);
        // A refund that fails must not take the place of the answer. The count then expires with its window.
        refunds.defer(() => refundAttempt(db, key).catch(() => {}));
        if (count > most) throw tooManyAttempts(secondsLeft);
      }
      const result = await check();
      if (result === undefined) refunds.move();
      else await clearAttempts(db, pair);
      return result;
    });
  };

  async function limit(
    db: Db,
    key: string,
    most: number,
    refusal: (secondsLeft: number) => Error,
  ): Promise<void> {
    const { count, secondsLeft } = await countAttempt(db, key, settings.ORRERY_SIGN_IN_WINDOW_S);
    if (count > most) throw refusal(secondsLeft);
  }

  return {
    signIn,
    signUp: ({ db, address }) =>
      limit(db, `sign-ups ${address}`, settings.ORRERY_SIGN_UPS_PER_ADDRESS, tooManySignUps),
    async mail({ db, address, recipient }): Promise<void> {
      await limit(db, `mails ${address}`, 20 * settings.ORRERY_MAIL_REQUESTS, tooManyMails);
      await limit(db, pairOf('mails', recipient), settings.ORRERY_MAIL_REQUESTS, tooManyMails);
    },
    forgive: ({ db, address, account }) => clearAttempts(db, pairOf(address, account)),
  };
}
