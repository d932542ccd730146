import type { OffsetPage, Role } from '@orrery/subgraph';

export type { PaginationModel } from '@orrery/subgraph';

export interface UserModel {
  readonly id: string;
  readonly username: string;
  readonly name: string;
  readonly email: string;
  readonly role: Role;
  readonly createdDate: string;
  /** In the answer to a sign-in, whose request had no token yet to show that this user is the caller. */
  readonly justSignedIn?: true;
}

export type PagedUsersModel = OffsetPage<UserModel>;

export interface SignInResponseModel {
  readonly user: UserModel;
  readonly token: string;
  readonly expiresAt: string;
  readonly refreshToken: string;
}
