import type { Role } from '@orrery/subgraph';

/** Of a mail that has a token. */
export type Purpose = 'reset' | 'verification';
export type Notice = 'new address' | 'new administrator';

export interface Account {
  readonly id: string;
  readonly username: string;
  readonly name: string;
  readonly email: string;
  readonly emailVerified: boolean;
  readonly recoveryEmail: string | null;
  readonly role: Role;
  readonly projectRoles: readonly string[];
  readonly demotions: number;
  readonly createdDate: string;
}

/** Most queries want only an author's names, and then no more is read. */
export interface UserModel
  extends
    Pick<Account, 'id' | 'username' | 'name'>,
    Partial<
      Pick<Account, 'email' | 'emailVerified' | 'recoveryEmail' | 'role' | 'projectRoles' | 'createdDate'>
    > {
  /** In the answer to a sign-in, whose request had no token yet to show that this user is the caller. */
  readonly justSignedIn?: true;
}

export interface SignInResponseModel {
  readonly user: Account;
  readonly token: string;
  readonly expiresAt: string;
  readonly refreshToken: string;
}
