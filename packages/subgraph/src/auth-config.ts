import type { Log, Role } from '@orrery/runtime';
import type { CallService } from './references/call-service.ts';

/** What a hook can use. Its calls are made as no user. */
export interface AuthHookContext {
  readonly callService: CallService;
  readonly log: Log;
}

export interface SignUp {
  readonly username: string;
  readonly name: string;
  readonly email: string;
  /** `SignUpData.attributes`, as the client sent it. */
  readonly attributes: unknown;
}

export interface AuthUser extends Omit<SignUp, 'attributes'> {
  readonly id: string;
  readonly emailVerified: boolean;
  readonly role: Role;
  readonly projectRoles: readonly string[];
}

type Maybe<Value> = Value | Promise<Value>;

/** The default export of `auth.config.ts`. A hook has three seconds, or a minute when it runs as a job. */
export interface AuthConfig {
  /** The project's own roles, and the scopes that each gives. `USER` gives every user theirs, and `ADMIN` an administrator. */
  readonly roles?: Readonly<Record<string, { readonly scopes?: readonly string[] }>>;
  /** An `ApiError` refuses the sign-up, and nothing is stored. It may give the new user some of the project's roles. */
  beforeSignUp?(
    this: void,
    signUp: SignUp,
    context: AuthHookContext & { readonly address: string },
  ): Maybe<{ readonly projectRoles?: readonly string[] } | void>;
  /** Runs once the account is stored, and before the answer. If it fails it is retried as a job, so it should be idempotent. */
  afterSignUp?(
    this: void,
    user: AuthUser & Pick<SignUp, 'attributes'>,
    context: AuthHookContext,
  ): Maybe<unknown>;
  /** More claims for each access token, at every sign-in and refresh. If it fails, so does that. */
  claims?(this: void, user: AuthUser, context: AuthHookContext): Maybe<Readonly<Record<string, unknown>>>;
}

/** Gives an `auth.config.ts` its types. */
export const defineAuthConfig = (config: AuthConfig): AuthConfig => config;
