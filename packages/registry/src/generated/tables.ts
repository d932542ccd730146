// Written by `npm run generate`. Do not edit.
import type { Catalog, Lookup, OffsetPage, ServiceContext, SliceArgs, TableLoader } from '@orrery/subgraph';
import { type ColumnType, type Kysely } from 'kysely';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** For Kysely, as the migrations make them. */
export interface Tables {
  gateways: {
    id: string;
    name: string;
    version: number | null;
    refusal: string | null;
    refused_version: number | null;
    expires_at: ColumnType<string, string | Date, string | Date>;
  };
  revisions: {
    subgraph: string;
    version: number;
    url: string | null;
    sdl: string | null;
    follows: number | null;
  };
  tokens: {
    hash: string;
    name: string;
    subgraph: string | null;
    created_at: ColumnType<string, string | Date | undefined, string | Date>;
    revoked_at: ColumnType<string | null, string | Date | null, string | Date | null>;
  };
  traffic: {
    hour: ColumnType<string, string | Date, string | Date>;
    operations: ColumnType<number, number | bigint | string, number | bigint | string>;
    first_seen: ColumnType<string, string | Date | undefined, string | Date>;
    last_seen: ColumnType<string, string | Date | undefined, string | Date>;
  };
  usage: {
    day: ColumnType<string, string | Date, string | Date>;
    key: string;
    client: string;
    client_version: string;
    operation: string;
    coordinates: string[];
    count: ColumnType<number, number | bigint | string, number | bigint | string>;
    last_seen: ColumnType<string, string | Date | undefined, string | Date>;
  };
  versions: {
    version: number;
    created_at: ColumnType<string, string | Date | undefined, string | Date>;
    action: string;
    token_name: string;
    author: string | null;
    message: string | null;
    changes: ColumnType<Json, string | object, string | object>;
    supergraph: string;
  };
}

export type Db = Kysely<Tables>;

/** What loaders and `columns` give. */
export interface Rows {
  gateways: {
    readonly id: string;
    readonly name: string;
    readonly version: number | null;
    readonly refusal: string | null;
    readonly refusedVersion: number | null;
    readonly expiresAt: string;
  };
  revisions: {
    readonly subgraph: string;
    readonly version: number;
    readonly url: string | null;
    readonly sdl: string | null;
    readonly follows: number | null;
  };
  tokens: {
    readonly hash: string;
    readonly name: string;
    readonly subgraph: string | null;
    readonly createdAt: string;
    readonly revokedAt: string | null;
  };
  traffic: {
    readonly hour: string;
    readonly operations: number;
    readonly firstSeen: string;
    readonly lastSeen: string;
  };
  usage: {
    readonly day: string;
    readonly key: string;
    readonly client: string;
    readonly clientVersion: string;
    readonly operation: string;
    readonly coordinates: string[];
    readonly count: number;
    readonly lastSeen: string;
  };
  versions: {
    readonly version: number;
    readonly createdAt: string;
    readonly action: string;
    readonly tokenName: string;
    readonly author: string | null;
    readonly message: string | null;
    readonly changes: Json;
    readonly supergraph: string;
  };
}

/** For `select` and `returning`. */
export const columns = {
  gateways: ["gateways.id", "gateways.name", "gateways.version", "gateways.refusal", "gateways.refused_version as refusedVersion", "gateways.expires_at as expiresAt"],
  revisions: ["revisions.subgraph", "revisions.version", "revisions.url", "revisions.sdl", "revisions.follows"],
  tokens: ["tokens.hash", "tokens.name", "tokens.subgraph", "tokens.created_at as createdAt", "tokens.revoked_at as revokedAt"],
  traffic: ["traffic.hour", "traffic.operations", "traffic.first_seen as firstSeen", "traffic.last_seen as lastSeen"],
  usage: ["usage.day", "usage.key", "usage.client", "usage.client_version as clientVersion", "usage.operation", "usage.coordinates", "usage.count", "usage.last_seen as lastSeen"],
  versions: ["versions.version", "versions.created_at as createdAt", "versions.action", "versions.token_name as tokenName", "versions.author", "versions.message", "versions.changes", "versions.supergraph"],
} as const;

export interface Load {
  readonly gateways: TableLoader<Tables, "gateways", Rows["gateways"]> & {
    byId(key: unknown): Lookup<Rows["gateways"]>;
  };
  readonly revisions: TableLoader<Tables, "revisions", Rows["revisions"]> & {
    bySubgraphAndVersion(key1: unknown, key2: unknown): Lookup<Rows["revisions"]>;
    /** In the order of version. */
    bySubgraph(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["revisions"][]>;
    /** In the order of version. */
    pageBySubgraph(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["revisions"]>>;
    countBySubgraph(key: unknown): Promise<number>;
    /** In the order of subgraph. */
    byVersion(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["revisions"][]>;
    /** In the order of subgraph. */
    pageByVersion(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["revisions"]>>;
    countByVersion(key: unknown): Promise<number>;
  };
  readonly tokens: TableLoader<Tables, "tokens", Rows["tokens"]> & {
    byHash(key: unknown): Lookup<Rows["tokens"]>;
  };
  readonly traffic: TableLoader<Tables, "traffic", Rows["traffic"]>;
  readonly usage: TableLoader<Tables, "usage", Rows["usage"]> & {
    byDayAndKey(key1: unknown, key2: unknown): Lookup<Rows["usage"]>;
    /** In the order of key. */
    byDay(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["usage"][]>;
    /** In the order of key. */
    pageByDay(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["usage"]>>;
    countByDay(key: unknown): Promise<number>;
  };
  readonly versions: TableLoader<Tables, "versions", Rows["versions"]> & {
    byVersion(key: unknown): Lookup<Rows["versions"]>;
  };
}

/** The third argument of every resolver. */
export type Context<Loaders = undefined, State = undefined> = ServiceContext<Tables, Loaders, State> & { readonly load: Load };

export const catalog: Catalog<Tables, never> = {
  tables: {
    gateways: {
      name: "gateways",
      columns: {
        id: { name: "id", type: "text" },
        name: { name: "name", type: "text", isLong: true },
        version: { name: "version", type: "int4", isNullable: true },
        refusal: { name: "refusal", type: "text", isNullable: true, isLong: true },
        refusedVersion: { name: "refused_version", type: "int4", isNullable: true },
        expiresAt: { name: "expires_at", type: "timestamptz" },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {},
    },
    revisions: {
      name: "revisions",
      columns: {
        subgraph: { name: "subgraph", type: "text" },
        version: { name: "version", type: "int4" },
        url: { name: "url", type: "text", isNullable: true, isLong: true },
        sdl: { name: "sdl", type: "text", isNullable: true, isLong: true },
        follows: { name: "follows", type: "int4", isNullable: true },
      },
      primaryKey: ["subgraph","version"],
      unique: [["subgraph","version"]],
      indexed: {
        subgraph: ["version"],
        version: ["subgraph"],
      },
    },
    tokens: {
      name: "tokens",
      columns: {
        hash: { name: "hash", type: "text" },
        name: { name: "name", type: "text", isLong: true },
        subgraph: { name: "subgraph", type: "text", isNullable: true, isLong: true },
        createdAt: { name: "created_at", type: "timestamptz" },
        revokedAt: { name: "revoked_at", type: "timestamptz", isNullable: true },
      },
      primaryKey: ["hash"],
      unique: [["hash"]],
      indexed: {},
    },
    traffic: {
      name: "traffic",
      columns: {
        hour: { name: "hour", type: "timestamptz" },
        operations: { name: "operations", type: "int8" },
        firstSeen: { name: "first_seen", type: "timestamptz" },
        lastSeen: { name: "last_seen", type: "timestamptz" },
      },
      primaryKey: ["hour"],
      unique: [],
      indexed: {},
    },
    usage: {
      name: "usage",
      columns: {
        day: { name: "day", type: "date" },
        key: { name: "key", type: "text" },
        client: { name: "client", type: "text", isLong: true },
        clientVersion: { name: "client_version", type: "text", isLong: true },
        operation: { name: "operation", type: "text", isLong: true },
        coordinates: { name: "coordinates", type: "text[]" },
        count: { name: "count", type: "int8" },
        lastSeen: { name: "last_seen", type: "timestamptz" },
      },
      primaryKey: ["day","key"],
      unique: [["day","key"]],
      indexed: {
        day: ["key"],
      },
    },
    versions: {
      name: "versions",
      columns: {
        version: { name: "version", type: "int4" },
        createdAt: { name: "created_at", type: "timestamptz" },
        action: { name: "action", type: "text", isLong: true },
        tokenName: { name: "token_name", type: "text", isLong: true },
        author: { name: "author", type: "text", isNullable: true, isLong: true },
        message: { name: "message", type: "text", isNullable: true, isLong: true },
        changes: { name: "changes", type: "json" },
        supergraph: { name: "supergraph", type: "text", isLong: true },
      },
      primaryKey: ["version"],
      unique: [["version"]],
      indexed: {},
    },
  },
  types: {
    Version: {
      table: "versions",
      keys: [],
      links: {},
      texts: ["action","author","message"],
    },
    Gateway: {
      table: "gateways",
      keys: [],
      links: {},
      texts: ["name","refusal"],
    },
    Token: {
      table: "tokens",
      keys: [],
      links: {},
      texts: ["name","subgraph"],
    },
  },
  pages: {},
  owners: {},
};
