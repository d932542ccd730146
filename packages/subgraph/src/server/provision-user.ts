import { reasonOf, type Log, type SignedInUser } from '@orrery/runtime';
import type { Kysely } from 'kysely';
import type { MeetUser } from '../service.ts';

/** Runs a service's `meetUser` once for each token. If it fails the request goes on, and the next tries again. */
export function provisionOnce<Tables>(
  meet: MeetUser<Tables> | undefined,
  { db, log }: { readonly db: Kysely<Tables>; readonly log: Log },
): (user: SignedInUser) => Promise<void> | undefined {
  // The verifier gives one object for one token.
  const met = new WeakMap<SignedInUser, Promise<void>>();
  return (user) => {
    if (meet && !met.has(user)) {
      const forget = (error: unknown): void => {
        met.delete(user);
        log.warn({ reason: reasonOf(error) }, "a provider's user could not be stored");
      };
      met.set(user, meet(db, user).catch(forget));
    }
    return met.get(user);
  };
}
