// Written by `npm run generate`. Do not edit.
import type { Catalog, Lookup, OffsetPage, ServiceContext, SliceArgs, TableLoader } from '@orrery/subgraph';
import { type ColumnType, type Kysely } from 'kysely';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** For Kysely, as the migrations make them. */
export interface Tables {
  client_tokens: {
    hash: string;
    name: string;
    client: string;
    created_at: ColumnType<string, string | Date | undefined, string | Date>;
    revoked_at: ColumnType<string | null, string | Date | null, string | Date | null>;
  };
  gateway_descriptions: {
    id: string;
    contract: string;
    rules: ColumnType<Json, string | object, string | object>;
    named_operations: ColumnType<Json, string | object, string | object>;
    expires_at: ColumnType<string, string | Date, string | Date>;
  };
  gateways: {
    id: string;
    name: string;
    version: number | null;
    refusal: string | null;
    refused_version: number | null;
    expires_at: ColumnType<string, string | Date, string | Date>;
  };
  recorded_operations: {
    hash: string;
    label: string;
    record: string;
    last_seen: ColumnType<string, string | Date | undefined, string | Date>;
  };
  release_documents: {
    digest: string;
    id: string;
    body: string;
  };
  releases: {
    client: string;
    version: string;
    digest: string;
    documents: number;
    token_name: string;
    created_at: ColumnType<string, string | Date | undefined, string | Date>;
    retired_at: ColumnType<string | null, string | Date | null, string | Date | null>;
  };
  revisions: {
    subgraph: string;
    version: number;
    url: string | null;
    sdl: string | null;
    follows: number | null;
  };
  service_calls: {
    subgraph: string;
    calls: ColumnType<Json, string | object, string | object>;
    created_at: ColumnType<string, string | Date | undefined, string | Date>;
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
  clientTokens: {
    readonly hash: string;
    readonly name: string;
    readonly client: string;
    readonly createdAt: string;
    readonly revokedAt: string | null;
  };
  gatewayDescriptions: {
    readonly id: string;
    readonly contract: string;
    readonly rules: Json;
    readonly namedOperations: Json;
    readonly expiresAt: string;
  };
  gateways: {
    readonly id: string;
    readonly name: string;
    readonly version: number | null;
    readonly refusal: string | null;
    readonly refusedVersion: number | null;
    readonly expiresAt: string;
  };
  recordedOperations: {
    readonly hash: string;
    readonly label: string;
    readonly record: string;
    readonly lastSeen: string;
  };
  releaseDocuments: {
    readonly digest: string;
    readonly id: string;
    readonly body: string;
  };
  releases: {
    readonly client: string;
    readonly version: string;
    readonly digest: string;
    readonly documents: number;
    readonly tokenName: string;
    readonly createdAt: string;
    readonly retiredAt: string | null;
  };
  revisions: {
    readonly subgraph: string;
    readonly version: number;
    readonly url: string | null;
    readonly sdl: string | null;
    readonly follows: number | null;
  };
  serviceCalls: {
    readonly subgraph: string;
    readonly calls: Json;
    readonly createdAt: string;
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
  clientTokens: ["client_tokens.hash", "client_tokens.name", "client_tokens.client", "client_tokens.created_at as createdAt", "client_tokens.revoked_at as revokedAt"],
  gatewayDescriptions: ["gateway_descriptions.id", "gateway_descriptions.contract", "gateway_descriptions.rules", "gateway_descriptions.named_operations as namedOperations", "gateway_descriptions.expires_at as expiresAt"],
  gateways: ["gateways.id", "gateways.name", "gateways.version", "gateways.refusal", "gateways.refused_version as refusedVersion", "gateways.expires_at as expiresAt"],
  recordedOperations: ["recorded_operations.hash", "recorded_operations.label", "recorded_operations.record", "recorded_operations.last_seen as lastSeen"],
  releaseDocuments: ["release_documents.digest", "release_documents.id", "release_documents.body"],
  releases: ["releases.client", "releases.version", "releases.digest", "releases.documents", "releases.token_name as tokenName", "releases.created_at as createdAt", "releases.retired_at as retiredAt"],
  revisions: ["revisions.subgraph", "revisions.version", "revisions.url", "revisions.sdl", "revisions.follows"],
  serviceCalls: ["service_calls.subgraph", "service_calls.calls", "service_calls.created_at as createdAt"],
  tokens: ["tokens.hash", "tokens.name", "tokens.subgraph", "tokens.created_at as createdAt", "tokens.revoked_at as revokedAt"],
  traffic: ["traffic.hour", "traffic.operations", "traffic.first_seen as firstSeen", "traffic.last_seen as lastSeen"],
  usage: ["usage.day", "usage.key", "usage.client", "usage.client_version as clientVersion", "usage.operation", "usage.coordinates", "usage.count", "usage.last_seen as lastSeen"],
  versions: ["versions.version", "versions.created_at as createdAt", "versions.action", "versions.token_name as tokenName", "versions.author", "versions.message", "versions.changes", "versions.supergraph"],
} as const;

export interface Load {
  readonly clientTokens: TableLoader<Tables, "client_tokens", Rows["clientTokens"]> & {
    byHash(key: unknown): Lookup<Rows["clientTokens"]>;
  };
  readonly gatewayDescriptions: TableLoader<Tables, "gateway_descriptions", Rows["gatewayDescriptions"]> & {
    byId(key: unknown): Lookup<Rows["gatewayDescriptions"]>;
  };
  readonly gateways: TableLoader<Tables, "gateways", Rows["gateways"]> & {
    byId(key: unknown): Lookup<Rows["gateways"]>;
  };
  readonly recordedOperations: TableLoader<Tables, "recorded_operations", Rows["recordedOperations"]> & {
    byHash(key: unknown): Lookup<Rows["recordedOperations"]>;
    /** In the order of hash. */
    byLabel(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["recordedOperations"][]>;
    /** In the order of hash. */
    pageByLabel(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["recordedOperations"]>>;
    countByLabel(key: unknown): Promise<number>;
  };
  readonly releaseDocuments: TableLoader<Tables, "release_documents", Rows["releaseDocuments"]> & {
    byDigestAndId(key1: unknown, key2: unknown): Lookup<Rows["releaseDocuments"]>;
    /** In the order of id. */
    byDigest(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["releaseDocuments"][]>;
    /** In the order of id. */
    pageByDigest(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["releaseDocuments"]>>;
    countByDigest(key: unknown): Promise<number>;
    /** In the order of digest. */
    byId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["releaseDocuments"][]>;
    /** In the order of digest. */
    pageById(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["releaseDocuments"]>>;
    countById(key: unknown): Promise<number>;
  };
  readonly releases: TableLoader<Tables, "releases", Rows["releases"]> & {
    byClientAndVersion(key1: unknown, key2: unknown): Lookup<Rows["releases"]>;
    /** In the order of version. */
    byClient(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["releases"][]>;
    /** In the order of version. */
    pageByClient(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["releases"]>>;
    countByClient(key: unknown): Promise<number>;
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
  readonly serviceCalls: TableLoader<Tables, "service_calls", Rows["serviceCalls"]> & {
    bySubgraph(key: unknown): Lookup<Rows["serviceCalls"]>;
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
    clientTokens: {
      name: "client_tokens",
      columns: {
        hash: { name: "hash", type: "text" },
        name: { name: "name", type: "text", isLong: true },
        client: { name: "client", type: "text", isLong: true },
        createdAt: { name: "created_at", type: "timestamptz" },
        revokedAt: { name: "revoked_at", type: "timestamptz", isNullable: true },
      },
      primaryKey: ["hash"],
      unique: [["hash"]],
      indexed: {},
    },
    gatewayDescriptions: {
      name: "gateway_descriptions",
      columns: {
        id: { name: "id", type: "text" },
        contract: { name: "contract", type: "text", isLong: true },
        rules: { name: "rules", type: "jsonb" },
        namedOperations: { name: "named_operations", type: "jsonb" },
        expiresAt: { name: "expires_at", type: "timestamptz" },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {},
    },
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
    recordedOperations: {
      name: "recorded_operations",
      columns: {
        hash: { name: "hash", type: "text" },
        label: { name: "label", type: "text" },
        record: { name: "record", type: "text", isLong: true },
        lastSeen: { name: "last_seen", type: "timestamptz" },
      },
      primaryKey: ["hash"],
      unique: [["hash"]],
      indexed: {
        label: ["hash"],
      },
    },
    releaseDocuments: {
      name: "release_documents",
      columns: {
        digest: { name: "digest", type: "text" },
        id: { name: "id", type: "text" },
        body: { name: "body", type: "text", isLong: true },
      },
      primaryKey: ["digest","id"],
      unique: [["digest","id"]],
      indexed: {
        digest: ["id"],
        id: ["digest"],
      },
    },
    releases: {
      name: "releases",
      columns: {
        client: { name: "client", type: "text" },
        version: { name: "version", type: "text" },
        digest: { name: "digest", type: "text", isLong: true },
        documents: { name: "documents", type: "int4" },
        tokenName: { name: "token_name", type: "text", isLong: true },
        createdAt: { name: "created_at", type: "timestamptz" },
        retiredAt: { name: "retired_at", type: "timestamptz", isNullable: true },
      },
      primaryKey: ["client","version"],
      unique: [["client","version"]],
      indexed: {
        client: ["version"],
      },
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
    serviceCalls: {
      name: "service_calls",
      columns: {
        subgraph: { name: "subgraph", type: "text" },
        calls: { name: "calls", type: "jsonb" },
        createdAt: { name: "created_at", type: "timestamptz" },
      },
      primaryKey: ["subgraph"],
      unique: [["subgraph"]],
      indexed: {},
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
    Release: {
      table: "releases",
      keys: [],
      links: {},
      texts: [],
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
