// Written by `npm run generate`. Do not edit.
import type { Catalog, Lookup, OffsetPage, ServiceContext, SliceArgs, TableLoader } from '@orrery/subgraph';
import { type ColumnType, type Generated, type Kysely } from 'kysely';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** For Kysely, as the migrations make them. */
export interface Tables {
  demotions: {
    user_id: string;
    times: Generated<number>;
  };
  mail_tokens: {
    hash: string;
    purpose: string;
    user_id: string;
    email: string;
    expires_at: ColumnType<string, string | Date, string | Date>;
  };
  notices: {
    id: Generated<string>;
    purpose: string;
    email: string;
    language: string;
    attempts: Generated<number>;
    due_at: ColumnType<string, string | Date | undefined, string | Date>;
    expires_at: ColumnType<string, string | Date, string | Date>;
    username: string;
  };
  outbox: {
    id: Generated<string>;
    purpose: string;
    email: string;
    language: string;
    attempts: Generated<number>;
    due_at: ColumnType<string, string | Date | undefined, string | Date>;
    expires_at: ColumnType<string, string | Date, string | Date>;
  };
  project_roles: {
    user_id: string;
    role: string;
  };
  refresh_tokens: {
    hash: string;
    session_id: string;
    used: Generated<boolean>;
    expires_at: ColumnType<string, string | Date, string | Date>;
    used_at: ColumnType<string | null, string | Date | null, string | Date | null>;
  };
  revocations: {
    id: string;
    state: "ended" | "deleted" | "USER" | "ADMIN";
    changed_at: ColumnType<string, string | Date | undefined, string | Date>;
    xid: Generated<string>;
  };
  sessions: {
    id: Generated<string>;
    user_id: string;
    expires_at: ColumnType<string, string | Date, string | Date>;
    created_at: ColumnType<string | null, string | Date | null, string | Date | null>;
    refreshed_at: ColumnType<string | null, string | Date | null, string | Date | null>;
    address: string | null;
  };
  sign_in_attempts: {
    key: string;
    count: number;
    expires_at: ColumnType<string, string | Date, string | Date>;
  };
  signing_keys: {
    kid: string;
    private_jwk: ColumnType<Json, string | object, string | object>;
    retired_at: ColumnType<string | null, string | Date | null, string | Date | null>;
  };
  unconfirmed_addresses: {
    user_id: string;
    address: string;
    recovery_email: string | null;
    recovery_key: string | null;
  };
  user_counts: {
    count: ColumnType<number, number | bigint | string, number | bigint | string>;
  };
  users: {
    id: Generated<string>;
    username: string;
    username_key: string;
    name: string;
    name_key: string;
    email: string;
    email_key: string;
    role: "USER" | "ADMIN";
    password_hash: string;
    created_at: ColumnType<string, string | Date | undefined, string | Date>;
    username_fold: string | null;
    username_folded_from: string | null;
    name_fold: string | null;
    name_folded_from: string | null;
    email_fold: string | null;
    email_folded_from: string | null;
    verified_email: string | null;
  };
}

export type Db = Kysely<Tables>;

/** What loaders and `columns` give. */
export interface Rows {
  demotions: {
    readonly userId: string;
    readonly times: number;
  };
  mailTokens: {
    readonly hash: string;
    readonly purpose: string;
    readonly userId: string;
    readonly email: string;
    readonly expiresAt: string;
  };
  notices: {
    readonly id: string;
    readonly purpose: string;
    readonly email: string;
    readonly language: string;
    readonly attempts: number;
    readonly dueAt: string;
    readonly expiresAt: string;
    readonly username: string;
  };
  outbox: {
    readonly id: string;
    readonly purpose: string;
    readonly email: string;
    readonly language: string;
    readonly attempts: number;
    readonly dueAt: string;
    readonly expiresAt: string;
  };
  projectRoles: {
    readonly userId: string;
    readonly role: string;
  };
  refreshTokens: {
    readonly hash: string;
    readonly sessionId: string;
    readonly used: boolean;
    readonly expiresAt: string;
    readonly usedAt: string | null;
  };
  revocations: {
    readonly id: string;
    readonly state: "ended" | "deleted" | "USER" | "ADMIN";
    readonly changedAt: string;
    readonly xid: string;
  };
  sessions: {
    readonly id: string;
    readonly userId: string;
    readonly expiresAt: string;
    readonly createdAt: string | null;
    readonly refreshedAt: string | null;
    readonly address: string | null;
  };
  signInAttempts: {
    readonly key: string;
    readonly count: number;
    readonly expiresAt: string;
  };
  signingKeys: {
    readonly kid: string;
    readonly privateJwk: Json;
    readonly retiredAt: string | null;
  };
  unconfirmedAddresses: {
    readonly userId: string;
    readonly address: string;
    readonly recoveryEmail: string | null;
    readonly recoveryKey: string | null;
  };
  userCounts: {
    readonly count: number;
  };
  users: {
    readonly id: string;
    readonly username: string;
    readonly name: string;
    readonly email: string;
    readonly role: "USER" | "ADMIN";
    readonly passwordHash: string;
    readonly createdAt: string;
    readonly verifiedEmail: string | null;
  };
}

/** For `select` and `returning`. */
export const columns = {
  demotions: ["demotions.user_id as userId", "demotions.times"],
  mailTokens: ["mail_tokens.hash", "mail_tokens.purpose", "mail_tokens.user_id as userId", "mail_tokens.email", "mail_tokens.expires_at as expiresAt"],
  notices: ["notices.id", "notices.purpose", "notices.email", "notices.language", "notices.attempts", "notices.due_at as dueAt", "notices.expires_at as expiresAt", "notices.username"],
  outbox: ["outbox.id", "outbox.purpose", "outbox.email", "outbox.language", "outbox.attempts", "outbox.due_at as dueAt", "outbox.expires_at as expiresAt"],
  projectRoles: ["project_roles.user_id as userId", "project_roles.role"],
  refreshTokens: ["refresh_tokens.hash", "refresh_tokens.session_id as sessionId", "refresh_tokens.used", "refresh_tokens.expires_at as expiresAt", "refresh_tokens.used_at as usedAt"],
  revocations: ["revocations.id", "revocations.state", "revocations.changed_at as changedAt", "revocations.xid"],
  sessions: ["sessions.id", "sessions.user_id as userId", "sessions.expires_at as expiresAt", "sessions.created_at as createdAt", "sessions.refreshed_at as refreshedAt", "sessions.address"],
  signInAttempts: ["sign_in_attempts.key", "sign_in_attempts.count", "sign_in_attempts.expires_at as expiresAt"],
  signingKeys: ["signing_keys.kid", "signing_keys.private_jwk as privateJwk", "signing_keys.retired_at as retiredAt"],
  unconfirmedAddresses: ["unconfirmed_addresses.user_id as userId", "unconfirmed_addresses.address", "unconfirmed_addresses.recovery_email as recoveryEmail", "unconfirmed_addresses.recovery_key as recoveryKey"],
  userCounts: ["user_counts.count"],
  users: ["users.id", "users.username", "users.name", "users.email", "users.role", "users.password_hash as passwordHash", "users.created_at as createdAt", "users.verified_email as verifiedEmail"],
} as const;

export interface Load {
  readonly demotions: TableLoader<Tables, "demotions", Rows["demotions"]> & {
    byUserId(key: unknown): Lookup<Rows["demotions"]>;
  };
  readonly mailTokens: TableLoader<Tables, "mail_tokens", Rows["mailTokens"]> & {
    byHash(key: unknown): Lookup<Rows["mailTokens"]>;
    /** In the order of hash. */
    byUserId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["mailTokens"][]>;
    /** In the order of hash. */
    pageByUserId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["mailTokens"]>>;
    countByUserId(key: unknown): Promise<number>;
  };
  readonly notices: TableLoader<Tables, "notices", Rows["notices"]> & {
    byId(key: unknown): Lookup<Rows["notices"]>;
  };
  readonly outbox: TableLoader<Tables, "outbox", Rows["outbox"]> & {
    byId(key: unknown): Lookup<Rows["outbox"]>;
  };
  readonly projectRoles: TableLoader<Tables, "project_roles", Rows["projectRoles"]> & {
    byUserIdAndRole(key1: unknown, key2: unknown): Lookup<Rows["projectRoles"]>;
    /** In the order of role. */
    byUserId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["projectRoles"][]>;
    /** In the order of role. */
    pageByUserId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["projectRoles"]>>;
    countByUserId(key: unknown): Promise<number>;
  };
  readonly refreshTokens: TableLoader<Tables, "refresh_tokens", Rows["refreshTokens"]> & {
    byHash(key: unknown): Lookup<Rows["refreshTokens"]>;
    /** In the order of hash. */
    bySessionId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["refreshTokens"][]>;
    /** In the order of hash. */
    pageBySessionId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["refreshTokens"]>>;
    countBySessionId(key: unknown): Promise<number>;
  };
  readonly revocations: TableLoader<Tables, "revocations", Rows["revocations"]> & {
    byId(key: unknown): Lookup<Rows["revocations"]>;
  };
  readonly sessions: TableLoader<Tables, "sessions", Rows["sessions"]> & {
    byId(key: unknown): Lookup<Rows["sessions"]>;
    /** In the order of id. */
    byUserId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["sessions"][]>;
    /** In the order of id. */
    pageByUserId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["sessions"]>>;
    countByUserId(key: unknown): Promise<number>;
  };
  readonly signInAttempts: TableLoader<Tables, "sign_in_attempts", Rows["signInAttempts"]> & {
    byKey(key: unknown): Lookup<Rows["signInAttempts"]>;
  };
  readonly signingKeys: TableLoader<Tables, "signing_keys", Rows["signingKeys"]> & {
    byKid(key: unknown): Lookup<Rows["signingKeys"]>;
  };
  readonly unconfirmedAddresses: TableLoader<Tables, "unconfirmed_addresses", Rows["unconfirmedAddresses"]> & {
    byUserId(key: unknown): Lookup<Rows["unconfirmedAddresses"]>;
    /** In the order of userId. */
    byRecoveryKey(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["unconfirmedAddresses"][]>;
    /** In the order of userId. */
    pageByRecoveryKey(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["unconfirmedAddresses"]>>;
    countByRecoveryKey(key: unknown): Promise<number>;
  };
  readonly userCounts: TableLoader<Tables, "user_counts", Rows["userCounts"]>;
  readonly users: TableLoader<Tables, "users", Rows["users"]> & {
    byId(key: unknown): Lookup<Rows["users"]>;
  };
}

/** The third argument of every resolver. */
export type Context<Loaders = undefined, State = undefined> = ServiceContext<Tables, Loaders, State> & { readonly load: Load };

export const catalog: Catalog<Tables, never> = {
  tables: {
    demotions: {
      name: "demotions",
      columns: {
        userId: { name: "user_id", type: "uuid" },
        times: { name: "times", type: "int4" },
      },
      primaryKey: ["userId"],
      unique: [["userId"]],
      indexed: {},
    },
    mailTokens: {
      name: "mail_tokens",
      columns: {
        hash: { name: "hash", type: "text" },
        purpose: { name: "purpose", type: "text", isLong: true },
        userId: { name: "user_id", type: "uuid" },
        email: { name: "email", type: "text", isLong: true },
        expiresAt: { name: "expires_at", type: "timestamptz" },
      },
      primaryKey: ["hash"],
      unique: [["hash"]],
      indexed: {
        userId: ["hash"],
      },
    },
    notices: {
      name: "notices",
      columns: {
        id: { name: "id", type: "uuid" },
        purpose: { name: "purpose", type: "text", isLong: true },
        email: { name: "email", type: "text", isLong: true },
        language: { name: "language", type: "text", isLong: true },
        attempts: { name: "attempts", type: "int4" },
        dueAt: { name: "due_at", type: "timestamptz" },
        expiresAt: { name: "expires_at", type: "timestamptz" },
        username: { name: "username", type: "text", isLong: true },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {},
    },
    outbox: {
      name: "outbox",
      columns: {
        id: { name: "id", type: "uuid" },
        purpose: { name: "purpose", type: "text", isLong: true },
        email: { name: "email", type: "text", isLong: true },
        language: { name: "language", type: "text", isLong: true },
        attempts: { name: "attempts", type: "int4" },
        dueAt: { name: "due_at", type: "timestamptz" },
        expiresAt: { name: "expires_at", type: "timestamptz" },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {},
    },
    projectRoles: {
      name: "project_roles",
      columns: {
        userId: { name: "user_id", type: "uuid" },
        role: { name: "role", type: "text" },
      },
      primaryKey: ["userId","role"],
      unique: [["userId","role"]],
      indexed: {
        userId: ["role"],
      },
    },
    refreshTokens: {
      name: "refresh_tokens",
      columns: {
        hash: { name: "hash", type: "text" },
        sessionId: { name: "session_id", type: "uuid" },
        used: { name: "used", type: "bool" },
        expiresAt: { name: "expires_at", type: "timestamptz" },
        usedAt: { name: "used_at", type: "timestamptz", isNullable: true },
      },
      primaryKey: ["hash"],
      unique: [["hash"]],
      indexed: {
        sessionId: ["hash"],
      },
    },
    revocations: {
      name: "revocations",
      columns: {
        id: { name: "id", type: "uuid" },
        state: { name: "state", type: "text" },
        changedAt: { name: "changed_at", type: "timestamptz" },
        xid: { name: "xid", type: "xid8" },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {},
    },
    sessions: {
      name: "sessions",
      columns: {
        id: { name: "id", type: "uuid" },
        userId: { name: "user_id", type: "uuid" },
        expiresAt: { name: "expires_at", type: "timestamptz" },
        createdAt: { name: "created_at", type: "timestamptz", isNullable: true },
        refreshedAt: { name: "refreshed_at", type: "timestamptz", isNullable: true },
        address: { name: "address", type: "text", isNullable: true, isLong: true },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {
        userId: ["id"],
      },
    },
    signInAttempts: {
      name: "sign_in_attempts",
      columns: {
        key: { name: "key", type: "text" },
        count: { name: "count", type: "int4" },
        expiresAt: { name: "expires_at", type: "timestamptz" },
      },
      primaryKey: ["key"],
      unique: [["key"]],
      indexed: {},
    },
    signingKeys: {
      name: "signing_keys",
      columns: {
        kid: { name: "kid", type: "text" },
        privateJwk: { name: "private_jwk", type: "jsonb" },
        retiredAt: { name: "retired_at", type: "timestamptz", isNullable: true },
      },
      primaryKey: ["kid"],
      unique: [["kid"]],
      indexed: {},
    },
    unconfirmedAddresses: {
      name: "unconfirmed_addresses",
      columns: {
        userId: { name: "user_id", type: "uuid" },
        address: { name: "address", type: "text", isLong: true },
        recoveryEmail: { name: "recovery_email", type: "text", isNullable: true, isLong: true },
        recoveryKey: { name: "recovery_key", type: "text", isNullable: true },
      },
      primaryKey: ["userId"],
      unique: [["userId"]],
      indexed: {
        recoveryKey: ["userId"],
      },
    },
    userCounts: {
      name: "user_counts",
      columns: {
        count: { name: "count", type: "int8" },
      },
      primaryKey: [],
      unique: [],
      indexed: {},
    },
    users: {
      name: "users",
      columns: {
        id: { name: "id", type: "uuid" },
        username: { name: "username", type: "text" },
        name: { name: "name", type: "text" },
        email: { name: "email", type: "text" },
        role: { name: "role", type: "text" },
        passwordHash: { name: "password_hash", type: "text", isLong: true },
        createdAt: { name: "created_at", type: "timestamptz" },
        verifiedEmail: { name: "verified_email", type: "text", isNullable: true, isLong: true },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {},
    },
  },
  types: {},
  pages: {
    PagedUsers: "users",
  },
  owners: {},
};
