// Written by `npm run generate`. Do not edit.
import type * as kit from '@orrery/subgraph';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { UserModel, SignInResponseModel } from '../models.ts';
import type { Context } from '../loaders.ts';
export type Maybe<T> = T | null | undefined;
export type InputMaybe<T> = T | null | undefined;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string | number; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** An instant in RFC 3339 form. Any offset is accepted, and answers are in UTC. */
  DateTime: { input: unknown; output: string; }
  /** Any JSON of up to 16 KB, which the project's own sign-up hooks read. */
  SignUpAttributes: { input: unknown; output: unknown; }
  _FieldSet: { input: unknown; output: unknown; }
};

export type Query = {
  readonly __typename?: 'Query';
  /** The signed-in user. */
  readonly me?: Maybe<User>;
  /** The user with this id, or null. */
  readonly user?: Maybe<User>;
  /** The user with this username, whatever its case, or null. */
  readonly userByUsername?: Maybe<User>;
  /** The signed-in user's sessions: the 100 that were last started or refreshed. */
  readonly mySessions?: Maybe<ReadonlyArray<UserSession>>;
  /** Users by username, for administrators. `search` matches a part of the username, name or email. */
  readonly findUsers?: Maybe<PagedUsers>;
  /** Whether an access token is good: false for a malformed, expired or signed-out one. */
  readonly validateToken?: Maybe<Scalars['Boolean']['output']>;
  /** How many there are of each thing. */
  readonly totals?: Maybe<Totals>;
};


export type QueryUserArgs = {
  id: Scalars['ID']['input'];
};


export type QueryUserByUsernameArgs = {
  username: Scalars['String']['input'];
};


export type QueryFindUsersArgs = {
  search?: InputMaybe<Scalars['String']['input']>;
  offset?: InputMaybe<Scalars['Int']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryValidateTokenArgs = {
  token: Scalars['String']['input'];
};

export type Mutation = {
  readonly __typename?: 'Mutation';
  /** Creates an account and signs it in. A username or email that is taken is CONFLICT. */
  readonly signUp?: Maybe<SignInResponse>;
  /** Starts a session, by username or email. A wrong username and a wrong password are both UNAUTHENTICATED. */
  readonly signIn?: Maybe<SignInResponse>;
  /** Trades a refresh token for new tokens. Each works once: using one again ends its session. */
  readonly refreshSession?: Maybe<SignInResponse>;
  /** Ends the session of a refresh token. True also if it had already ended. */
  readonly signOut?: Maybe<Scalars['Boolean']['output']>;
  /** Changes the signed-in user's password, ends all their sessions and starts a new one. */
  readonly changePassword?: Maybe<SignInResponse>;
  /** Ends one of the signed-in user's sessions. */
  readonly endSession?: Maybe<Scalars['Boolean']['output']>;
  /** Ends all of the signed-in user's sessions but this one, and says how many that was. */
  readonly endOtherSessions?: Maybe<Scalars['Int']['output']>;
  /** Mails a token for `resetPassword`, if this is an account's `recoveryEmail`. The answer is the same if not. */
  readonly requestPasswordReset?: Maybe<Scalars['Boolean']['output']>;
  /** Sets a new password with a token from that mail, which works once, and ends all of the user's sessions. */
  readonly resetPassword?: Maybe<Scalars['Boolean']['output']>;
  /** Mails a token for `verifyEmail`, unless the address is verified. A sign-up and a change of address do so too. */
  readonly requestEmailVerification?: Maybe<Scalars['Boolean']['output']>;
  /** Verifies an address with a token from that mail, which works once. */
  readonly verifyEmail?: Maybe<Scalars['Boolean']['output']>;
  /** Changes the given fields of the signed-in user. An `email` can reset the password only if it is given with `currentPassword`. */
  readonly updateProfile?: Maybe<User>;
  /** For administrators, who are all told of a new one. Demoting the last one is CONFLICT. A server may require the caller's `currentPassword`. */
  readonly setUserRole?: Maybe<User>;
  /** For administrators: replaces a user's roles of the project's own. Losing one lowers their tokens, as a demotion does. A server may require the caller's `currentPassword`. */
  readonly setProjectRoles?: Maybe<User>;
  /** For that user or an administrator. Their public writing stays, with no author, and their drafts and scheduled articles go. Deleting the last administrator is CONFLICT. A server may require the caller's `currentPassword`. */
  readonly deleteUser?: Maybe<Scalars['Boolean']['output']>;
};


export type MutationSignUpArgs = {
  data: SignUpData;
};


export type MutationSignInArgs = {
  data: SignInData;
};


export type MutationRefreshSessionArgs = {
  refreshToken: Scalars['String']['input'];
};


export type MutationSignOutArgs = {
  refreshToken: Scalars['String']['input'];
};


export type MutationChangePasswordArgs = {
  currentPassword: Scalars['String']['input'];
  newPassword: Scalars['String']['input'];
};


export type MutationEndSessionArgs = {
  id: Scalars['ID']['input'];
};


export type MutationRequestPasswordResetArgs = {
  email: Scalars['String']['input'];
};


export type MutationResetPasswordArgs = {
  token: Scalars['String']['input'];
  newPassword: Scalars['String']['input'];
};


export type MutationVerifyEmailArgs = {
  token: Scalars['String']['input'];
};


export type MutationUpdateProfileArgs = {
  input: ProfileInput;
  currentPassword?: InputMaybe<Scalars['String']['input']>;
};


export type MutationSetUserRoleArgs = {
  id: Scalars['ID']['input'];
  role: Role;
  currentPassword?: InputMaybe<Scalars['String']['input']>;
};


export type MutationSetProjectRolesArgs = {
  id: Scalars['ID']['input'];
  roles: ReadonlyArray<Scalars['String']['input']>;
  currentPassword?: InputMaybe<Scalars['String']['input']>;
};


export type MutationDeleteUserArgs = {
  id: Scalars['ID']['input'];
  currentPassword?: InputMaybe<Scalars['String']['input']>;
};

export type Totals = {
  readonly __typename?: 'Totals';
  readonly users?: Maybe<Scalars['Int']['output']>;
};

export type User = {
  readonly __typename?: 'User';
  readonly id: Scalars['ID']['output'];
  /** Unique, whatever its case. */
  readonly username: Scalars['String']['output'];
  readonly name: Scalars['String']['output'];
  /** For that user and for administrators. */
  readonly email?: Maybe<Scalars['String']['output']>;
  /** Whether a mail has reached the user at that address. For the same readers. */
  readonly emailVerified?: Maybe<Scalars['Boolean']['output']>;
  /** Where a password reset goes, if anywhere. It is not `email` if that was set without the password. For the same readers. */
  readonly recoveryEmail?: Maybe<Scalars['String']['output']>;
  readonly role: Role;
  /** The roles that this project defines, and that the user has. For that user and for administrators. */
  readonly projectRoles?: Maybe<ReadonlyArray<Scalars['String']['output']>>;
  readonly createdDate: Scalars['DateTime']['output'];
};

/** A sign-in that has not ended. One from before these were recorded has no dates or address until it is refreshed. */
export type UserSession = {
  readonly __typename?: 'UserSession';
  readonly id: Scalars['ID']['output'];
  /** Whether it is the one that is asking. */
  readonly isCurrent: Scalars['Boolean']['output'];
  readonly createdDate?: Maybe<Scalars['DateTime']['output']>;
  readonly lastRefreshedDate?: Maybe<Scalars['DateTime']['output']>;
  /** The network address that it was last started or refreshed from. */
  readonly address?: Maybe<Scalars['String']['output']>;
  /** When it ends unless it is refreshed. */
  readonly expiresAt: Scalars['DateTime']['output'];
};

export type Role =
  | 'USER'
  | 'ADMIN';

export type SignInResponse = {
  readonly __typename?: 'SignInResponse';
  readonly username: Scalars['String']['output'];
  /** The access token. Send it as `Authorization: Bearer <token>`. */
  readonly token: Scalars['String']['output'];
  /** When the access token expires. */
  readonly expiresAt: Scalars['DateTime']['output'];
  /** Gets the next tokens from `refreshSession`, once. */
  readonly refreshToken: Scalars['String']['output'];
  readonly user: User;
};

export type PagedUsers = PagedResult & {
  readonly __typename?: 'PagedUsers';
  readonly pagination: Pagination;
  readonly users: ReadonlyArray<User>;
};

export type PagedResult = {
  readonly pagination: Pagination;
};

export type Pagination = {
  readonly __typename?: 'Pagination';
  readonly offset: Scalars['Int']['output'];
  readonly limit: Scalars['Int']['output'];
  /** Counted only when it is selected. */
  readonly total: Scalars['Int']['output'];
  /** From 1. */
  readonly page: Scalars['Int']['output'];
  readonly pageCount: Scalars['Int']['output'];
  readonly hasMore: Scalars['Boolean']['output'];
};

export type SignInData = {
  /** A username or an email address. */
  readonly username: Scalars['String']['input'];
  readonly password: Scalars['String']['input'];
};

export type SignUpData = {
  /** Up to 64 characters. */
  readonly username: Scalars['String']['input'];
  /** From 8 to 1,024 characters. */
  readonly password: Scalars['String']['input'];
  readonly email: Scalars['String']['input'];
  /** The username, unless given. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** What else this project asks of a new user. One that asks nothing refuses it. */
  readonly attributes?: InputMaybe<Scalars['SignUpAttributes']['input']>;
};

/** An omitted field stays as it is. */
export type ProfileInput = {
  /** One that is taken is CONFLICT. The old one is free at once. */
  readonly username?: InputMaybe<Scalars['String']['input']>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly email?: InputMaybe<Scalars['String']['input']>;
};



export type ResolverTypeWrapper<T> = Promise<T> | T;

export type ReferenceResolver<TResult, TReference, TContext> = (
      reference: TReference,
      context: TContext,
      info: GraphQLResolveInfo
    ) => Promise<TResult> | TResult;

      type ScalarCheck<T, S> = S extends true ? T : NullableCheck<T, S>;
      type NullableCheck<T, S> = Maybe<T> extends T ? Maybe<ListCheck<NonNullable<T>, S>> : ListCheck<T, S>;
      type ListCheck<T, S> = T extends (infer U)[] ? NullableCheck<U, S>[] : GraphQLRecursivePick<T, S>;
      export type GraphQLRecursivePick<T, S> = { [K in keyof T & keyof S]: ScalarCheck<T[K], S[K]> };
    

export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

/** Mapping of federation types */
export type FederationTypes = {
  User: User;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  User:
    ( { __typename: 'User' }
    & GraphQLRecursivePick<FederationTypes['User'], {"id":true}> );
};


/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  PagedResult: ( PagedUsersParent_ );
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  SignUpAttributes: ResolverTypeWrapper<Scalars['SignUpAttributes']['output']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Totals: ResolverTypeWrapper<Totals>;
  User: ResolverTypeWrapper<UserModel>;
  UserSession: ResolverTypeWrapper<UserSession>;
  Role: Role;
  SignInResponse: ResolverTypeWrapper<SignInResponseModel>;
  PagedUsers: ResolverTypeWrapper<PagedUsersParent_>;
  PagedResult: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['PagedResult']>;
  Pagination: ResolverTypeWrapper<PaginationParent_>;
  SignInData: SignInData;
  SignUpData: SignUpData;
  ProfileInput: ProfileInput;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  DateTime: Scalars['DateTime']['output'];
  SignUpAttributes: Scalars['SignUpAttributes']['output'];
  Query: Record<PropertyKey, never>;
  ID: Scalars['ID']['output'];
  String: Scalars['String']['output'];
  Int: Scalars['Int']['output'];
  Mutation: Record<PropertyKey, never>;
  Totals: Totals;
  User: UserModel;
  UserSession: UserSession;
  SignInResponse: SignInResponseModel;
  PagedUsers: PagedUsersParent_;
  PagedResult: ResolversInterfaceTypes<ResolversParentTypes>['PagedResult'];
  Pagination: PaginationParent_;
  SignInData: SignInData;
  SignUpData: SignUpData;
  ProfileInput: ProfileInput;
  Boolean: Scalars['Boolean']['output'];
};

export type SignedInDirectiveArgs = { };

export type SignedInDirectiveResolver<Result, Parent, ContextType = Context, Args = SignedInDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AdminDirectiveArgs = { };

export type AdminDirectiveResolver<Result, Parent, ContextType = Context, Args = AdminDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type OwnerDirectiveArgs = {
  orAdmin?: Scalars['Boolean']['input'];
};

export type OwnerDirectiveResolver<Result, Parent, ContextType = Context, Args = OwnerDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export interface SignUpAttributesScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['SignUpAttributes'], any> {
  name: 'SignUpAttributes';
}

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  me?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<QueryUserArgs, 'id'>>;
  userByUsername?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<QueryUserByUsernameArgs, 'username'>>;
  mySessions?: Resolver<Maybe<ReadonlyArray<ResolversTypes['UserSession']>>, ParentType, ContextType>;
  findUsers?: Resolver<Maybe<ResolversTypes['PagedUsers']>, ParentType, ContextType, RequireFields<QueryFindUsersArgs, 'offset' | 'limit'>>;
  validateToken?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<QueryValidateTokenArgs, 'token'>>;
  totals?: Resolver<Maybe<ResolversTypes['Totals']>, ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  signUp?: Resolver<Maybe<ResolversTypes['SignInResponse']>, ParentType, ContextType, RequireFields<MutationSignUpArgs, 'data'>>;
  signIn?: Resolver<Maybe<ResolversTypes['SignInResponse']>, ParentType, ContextType, RequireFields<MutationSignInArgs, 'data'>>;
  refreshSession?: Resolver<Maybe<ResolversTypes['SignInResponse']>, ParentType, ContextType, RequireFields<MutationRefreshSessionArgs, 'refreshToken'>>;
  signOut?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationSignOutArgs, 'refreshToken'>>;
  changePassword?: Resolver<Maybe<ResolversTypes['SignInResponse']>, ParentType, ContextType, RequireFields<MutationChangePasswordArgs, 'currentPassword' | 'newPassword'>>;
  endSession?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationEndSessionArgs, 'id'>>;
  endOtherSessions?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  requestPasswordReset?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationRequestPasswordResetArgs, 'email'>>;
  resetPassword?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationResetPasswordArgs, 'token' | 'newPassword'>>;
  requestEmailVerification?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  verifyEmail?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationVerifyEmailArgs, 'token'>>;
  updateProfile?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationUpdateProfileArgs, 'input'>>;
  setUserRole?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationSetUserRoleArgs, 'id' | 'role'>>;
  setProjectRoles?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationSetProjectRolesArgs, 'id' | 'roles'>>;
  deleteUser?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationDeleteUserArgs, 'id'>>;
};

export type TotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Totals'] = ResolversParentTypes['Totals']> = {
  users?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User'], FederationReferenceType extends FederationReferenceTypes['User'] = FederationReferenceTypes['User']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['User']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  username?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  emailVerified?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  recoveryEmail?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  role?: Resolver<ResolversTypes['Role'], ParentType, ContextType>;
  projectRoles?: Resolver<Maybe<ReadonlyArray<ResolversTypes['String']>>, ParentType, ContextType>;
  createdDate?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type UserSessionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserSession'] = ResolversParentTypes['UserSession']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isCurrent?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  createdDate?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  lastRefreshedDate?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  address?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type SignInResponseResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SignInResponse'] = ResolversParentTypes['SignInResponse']> = {
  username?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  token?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  refreshToken?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  user?: Resolver<ResolversTypes['User'], ParentType, ContextType>;
};

export type PagedUsersResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PagedUsers'] = ResolversParentTypes['PagedUsers']> = {
  pagination?: Resolver<ResolversTypes['Pagination'], ParentType, ContextType>;
  users?: Resolver<ReadonlyArray<ResolversTypes['User']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PagedResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PagedResult'] = ResolversParentTypes['PagedResult']> = {
  __resolveType: TypeResolveFn<'PagedUsers', ParentType, ContextType>;
};

export type PaginationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Pagination'] = ResolversParentTypes['Pagination']> = {
  offset?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  limit?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pageCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  hasMore?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type EveryResolver<ContextType = Context> = {
  DateTime?: GraphQLScalarType;
  SignUpAttributes?: GraphQLScalarType;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Totals?: TotalsResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  UserSession?: UserSessionResolvers<ContextType>;
  SignInResponse?: SignInResponseResolvers<ContextType>;
  PagedUsers?: PagedUsersResolvers<ContextType>;
  PagedResult?: PagedResultResolvers<ContextType>;
  Pagination?: PaginationResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  signedIn?: SignedInDirectiveResolver<any, any, ContextType>;
  admin?: AdminDirectiveResolver<any, any, ContextType>;
  owner?: OwnerDirectiveResolver<any, any, ContextType>;
};

type PagedUsersParent_ = kit.OffsetPage<UserModel>;
type PaginationParent_ = kit.OffsetPage<unknown>['pagination'];

/** The fields that have no column, and so need a resolver. */
interface Needed_ {
  Query: 'me' | 'user' | 'userByUsername' | 'mySessions' | 'findUsers' | 'validateToken' | 'totals';
  Mutation: 'signUp' | 'signIn' | 'refreshSession' | 'signOut' | 'changePassword' | 'endSession' | 'endOtherSessions' | 'requestPasswordReset' | 'resetPassword' | 'requestEmailVerification' | 'verifyEmail' | 'updateProfile' | 'setUserRole' | 'setProjectRoles' | 'deleteUser';
  User: Exclude<'id' | 'username' | 'name' | 'email' | 'emailVerified' | 'recoveryEmail' | 'role' | 'projectRoles' | 'createdDate', keyof UserModel>;
  SignInResponse: Exclude<'username' | 'token' | 'expiresAt' | 'refreshToken' | 'user', keyof SignInResponseModel>;
}

export type Resolvers = EveryResolver & {
  [T in keyof Needed_ as [Needed_[T]] extends [never] ? never : T]: Required<Pick<NonNullable<EveryResolver[T]>, Needed_[T] & keyof NonNullable<EveryResolver[T]>>>;
};
