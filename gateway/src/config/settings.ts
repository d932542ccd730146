import { processSettings, setting, trustedProxies, type Settings } from '@orrery/runtime';
import { affordableMb } from '@orrery/runtime/subprocess';
import { limitSettings } from '@orrery/supergraph/limits';
import { registrySettings } from '@orrery/supergraph/registry';

const limit = setting.limit();
const positive = setting.integer(1);

export const gatewaySettings = {
  ...processSettings,
  ...registrySettings,
  /** A composed schema's file or URL, or a `supergraph.yaml`. Default: the registry, or else `infra/supergraph.yaml`. */
  ORRERY_SUPERGRAPH: setting.text(),
  /** How often it is polled. Default: 250 for a composed file or a registry, or else 2000. */
  ORRERY_SUPERGRAPH_POLL_MS: setting.integer(10).optional(),
  /**
   * The file for a copy to start from while the source is down, or `off`, as in the image. Default: under
   * `$XDG_CACHE_HOME/orrery` or `~/.cache/orrery`.
   */
  ORRERY_LAST_GOOD_SUPERGRAPH: setting.text().optional(),

  /**
   * The folder of named operations for REST and MCP, or `off`. The demo's is not used with another graph. Default:
   * `operations`.
   */
  ORRERY_OPERATIONS: setting
    .text()
    .transform((folder) => (folder === 'off' ? undefined : folder))
    .optional(),
  /** Serves named operations to agents at `/mcp`. `orrery up` sets `on`. */
  ORRERY_MCP: setting.toggle().default(false),
  /** The custom labels of progressive `@override` that are on, with commas between. */
  ORRERY_OVERRIDE_LABELS: setting.list().default([]),

  /** The deadline of a subgraph call, retries included. */
  ORRERY_SUBGRAPH_TIMEOUT_MS: positive.default(5000),
  /** Failed calls in a row that open a subgraph's circuit breaker, unless it answers a health check. */
  ORRERY_BREAKER_FAILURES: positive.default(5),
  /** How often an open circuit breaker lets one call through. */
  ORRERY_BREAKER_OPEN_MS: positive.default(1000),

  /** The size of the entity and response cache. */
  ORRERY_CACHE_BYTES: setting.integer(1024).default(32 * 1024 * 1024),
  /** The fraction of cache hits that are recomputed and compared. It is 1 under `--watch` and in tests. */
  ORRERY_CACHE_VERIFY: setting.fraction().default(0.01),
  /** With `error`, as in tests, a stale hit also fails its operation. */
  ORRERY_CACHE_MISMATCH: setting.choice('log', 'error').default('log'),

  ...limitSettings,
  /** Operations in a batched request. 0 refuses batches, and `off` takes any number. */
  ORRERY_MAX_BATCH_SIZE: setting.limit(0).default(0),
  /** Load shedding: past it, requests get 503. One client may have half. */
  ORRERY_MAX_CONCURRENT_REQUESTS: limit.default(512),

  /** The size of the query plan cache. */
  ORRERY_PLAN_CACHE_BYTES: setting.integer(1024).default(64 * 1024 * 1024),
  /** The deadline of one query plan. */
  ORRERY_MAX_PLANNING_MS: limit.default(10_000),
  /** The memory that one query plan may add to the planner. */
  ORRERY_MAX_PLANNING_MB: limit.default(192),
  /** The deadline for loading a supergraph. */
  ORRERY_MAX_LOADING_MS: limit.default(120_000),
  /** The planner's whole heap. Default: 2048, or 60% of a container's memory if that is less. */
  ORRERY_MAX_LOADING_MB: setting.limit(32).default(affordableMb(2048)),

  /** Subscriptions on one gateway. */
  ORRERY_MAX_STREAMS: limit.default(20_000),
  /** Subscriptions of a user or an address, and sockets of an address. Default: 200. */
  ORRERY_MAX_STREAMS_PER_CLIENT: limit.optional(),
  /** Operations in flight on one socket. */
  ORRERY_MAX_STREAMS_PER_CONNECTION: limit.default(100),
  /** How far a subscriber may fall behind. */
  ORRERY_STREAM_BUFFER_BYTES: limit.default(2 * 1024 * 1024),

  /** The subgraphs' secret. Without it, kit subgraphs refuse their `@policy` fields. */
  ORRERY_SERVICE_SECRET: setting.secret().optional(),
  /** Where replicas share their rate limits. */
  ORRERY_REDIS_URL: setting.url('redis', 'rediss').optional(),
  /** Whose `X-Forwarded-For` is trusted: addresses, CIDR ranges, `loopback`, `linklocal` or `uniquelocal`. */
  ORRERY_TRUSTED_PROXIES: trustedProxies('none'),
  /** Allowed origins with commas between them, or `*`. There are no patterns. */
  ORRERY_CORS_ORIGINS: setting
    .list()
    .refine(
      (origins) => origins.every((origin) => origin === '*' || URL.canParse(origin)),
      'must list origins such as https://app.example.com, or be *',
    )
    .transform((origins) => origins.map((origin) => origin.toLowerCase().replace(/\/$/, '')))
    .default([]),
  /** `on` serves GraphiQL at `/`, with its panels for administrators. `open` shows those to anyone, as `orrery up` does. */
  ORRERY_EXPLORER: setting.choice('off', 'on', 'open').default('off'),
  /** Whether clients may introspect the schema. */
  ORRERY_INTROSPECTION: setting.toggle().default(true),
  /** A persisted query manifest, of the only operations that may run. */
  ORRERY_TRUSTED_DOCUMENTS: setting.text().optional(),
};

export type GatewaySettings = Settings<typeof gatewaySettings>;
