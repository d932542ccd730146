import { hash } from 'node:crypto';
import { collationKey, createFairQueue } from '@orrery/subgraph';
import { tooManyAttempts, tooManyMails, tooManyPasswords, tooManySignUps } from '../errors.ts';
import type { Db } from '../generated/tables.ts';
import type { Account } from '../models.ts';
import type { AuthSettings } from '../settings.ts';
import { clearAttempts, countAttempt, refundAttempt } from '../store/attempts.ts';

interface Attempt {
  readonly db: Db;
  readonly address: string;
}

interface SignInAttempt extends Attempt {
  /** As it was typed. */
  readonly name: string;
}

export interface Throttle {
  /**
   * Runs a password check, which gives undefined for a wrong password, unless too many have failed. It goes by the
   * name that was typed: a refusal by account would show which address belongs to which username.
   */
  signIn<Result>(
    attempt: SignInAttempt & { readonly timeoutMs: number },
    check: () => Promise<Result | undefined>,
  ): Promise<Result | undefined>;
  /** Counts a password against one account, under whichever name. Past the limit the check must fail as a wrong one does. */
  guess(
    attempt: SignInAttempt & { readonly userId: string | undefined },
    check: (isAllowed: boolean) => Promise<boolean>,
  ): Promise<boolean>;
  /** Counts a sign-up, whatever becomes of it, or throws RATE_LIMITED. */
  signUp(attempt: Attempt): Promise<void>;
  /** The same for a request for mail. */
  mail(attempt: Attempt & { readonly recipient: string }): Promise<void>;
  /** Counts a notice by its recipient alone, so that whoever causes one cannot use up the allowance first. */
  allowsNotice(db: Db, recipient: string): Promise<boolean>;
  /** Clears the failures of somebody who has just proved that the account is theirs. */
  forgive(attempt: Attempt, user: Account): Promise<void>;
}

// Hashed, because people type their password into the username box.
const pairOf = (address: string, subject: string): string => hash('sha256', `${address} ${subject}`);
const byName = (address: string, name: string): string => pairOf(address, `name ${collationKey(name)}`);
const byId = (address: string, id: string): string => pairOf(address, `id ${id}`);
const pass = async (): Promise<void> => {};

const unthrottled: Throttle = {
  signIn: (_, check) => check(),
  guess: (_, check) => check(true),
  signUp: pass,
  mail: pass,
  allowsNotice: async () => true,
  forgive: pass,
};

/**
 * Counts failures by account and address together, so that a stranger elsewhere cannot lock the owner
 * out, and by address alone, against trying one password on many names.
 */
export function createThrottle(settings: AuthSettings): Throttle {
  if (settings.ORRERY_RATE_LIMIT === 'off') return unthrottled;
  const { ORRERY_SIGN_IN_WINDOW_S: windowS, ORRERY_SIGN_IN_FAILURES: mostFailures } = settings;
  const turns = createFairQueue(Infinity);

  /**
   * An attempt is counted before its check, or parallel guesses on several replicas would all get through. Only a
   * wrong password stays counted: not a right one, a refusal or an outage.
   */
  async function charge(db: Db, key: string, refunds: AsyncDisposableStack): ReturnType<typeof countAttempt> {
    const counted = await countAttempt(db, key, windowS);
    // A refund that fails must not take the place of the answer. The count then expires with its window.
    refunds.defer(() => refundAttempt(db, key).catch(() => {}));
    return counted;
  }

  const signIn: Throttle['signIn'] = async ({ db, address, name, timeoutMs }, check) => {
    const pair = byName(address, name);
    // An attempt counts as failed until it succeeds, so a burst of good ones has to take turns.
    using turn = await turns.take([[pair, 1]], { timeoutMs });
    if (!turn) throw tooManyPasswords();
    await using refunds = new AsyncDisposableStack();
    for (const [key, most] of [
      [pair, mostFailures],
      [address, settings.ORRERY_SIGN_IN_FAILURES_PER_ADDRESS],
    ] as const) {
      const { count, secondsLeft } = await charge(db, key, refunds);
      if (count > most) throw tooManyAttempts(secondsLeft);
    }
    const result = await check();
    if (result === undefined) refunds.move();
    else await clearAttempts(db, pair);
    return result;
  };

  const guess: Throttle['guess'] = async ({ db, address, name, userId }, check) => {
    const pair = byId(address, userId ?? `of nobody, ${collationKey(name)}`);
    await using refunds = new AsyncDisposableStack();
    const isRight = await check((await charge(db, pair, refunds)).count <= mostFailures);
    if (isRight) await clearAttempts(db, pair);
    else refunds.move();
    return isRight;
  };

  async function limit(
    db: Db,
    key: string,
    most: number,
    refusal: (secondsLeft: number) => Error,
  ): Promise<void> {
    const { count, secondsLeft } = await countAttempt(db, key, windowS);
    if (count > most) throw refusal(secondsLeft);
  }

  return {
    signIn,
    guess,
    signUp: ({ db, address }) =>
      limit(db, `sign-ups ${address}`, settings.ORRERY_SIGN_UPS_PER_ADDRESS, tooManySignUps),
    async mail({ db, address, recipient }): Promise<void> {
      await limit(db, `mails ${address}`, 20 * settings.ORRERY_MAIL_REQUESTS, tooManyMails);
      await limit(db, pairOf('mails', recipient), settings.ORRERY_MAIL_REQUESTS, tooManyMails);
    },
    allowsNotice: async (db, recipient) =>
      (await countAttempt(db, byName('notices', recipient), windowS)).count <= settings.ORRERY_MAIL_REQUESTS,
    async forgive({ db, address }, { id, username, email }): Promise<void> {
      for (const key of [byName(address, username), byName(address, email), byId(address, id)])
        await clearAttempts(db, key);
    },
  };
}
