import { reasonOf } from '../failures/failure.ts';
import type { Job } from '../process/repeat.ts';
import type { SignedInUser } from './caller.ts';

export interface Verified {
  readonly user: SignedInUser;
  /** False once its key may have been withdrawn, or its time is up. */
  isStillGood(): boolean;
}

/** One issuer of tokens. `verify` throws the reason for a refusal. */
export interface TokenSource {
  readonly name: string;
  issues(issuer: string): boolean;
  verify(token: string, issuer: string): Promise<Verified>;
  readonly job: Job;
}

/** The token may be good, but its key could not be fetched. */
export class KeysUnavailable extends Error {
  constructor(cause: unknown) {
    super(`the signing keys are unavailable: ${reasonOf(cause)}`);
  }
}

/** How far a provider's clock may be from ours. */
export const clockSkewMs = 30_000;
