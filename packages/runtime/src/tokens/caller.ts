export type Role = 'USER' | 'ADMIN';

export interface SignedInUser {
  readonly signedIn: true;
  readonly id: string;
  readonly role: Role;
  readonly sessionId: string;
  /** From the token's `scope` and `scp`. */
  readonly scopes?: readonly string[];
  /** All that the token says. */
  readonly claims?: Readonly<Record<string, unknown>>;
  /** The issuer, for a user of an identity provider. Such a user has no session at auth, and `sessionId` is their id. */
  readonly provider?: string;
  /** When the token expires, in milliseconds since the epoch. */
  readonly expiresAt: number;
}

export interface Anonymous {
  readonly signedIn: false;
  /** `unverifiable`: the token may be good, but its signing key could not be fetched. */
  readonly token: 'missing' | 'invalid' | 'expired' | 'revoked' | 'unverifiable';
}

export type Caller = SignedInUser | Anonymous;

/** On the answer to a mutation that has signed its caller in: their token, for the calls that complete that answer. */
export const signedInHeader = 'x-orrery-signed-in';
