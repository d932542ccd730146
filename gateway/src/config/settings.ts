import { processSettings, setting, trustedProxies, type Settings } from '@orrery/runtime';
import { affordableMb } from '@orrery/runtime/subprocess';
import { limitSettings } from '@orrery/supergraph/limits';
import { registrySettings } from '@orrery/supergraph/registry';

const limit = setting.limit();
const positive = setting.integer(1);

export const gatewaySettings = {
  ...processSettings,
  ...registrySettings,
  ORRERY_SUPERGRAPH: setting.text(),
  ORRERY_SUPERGRAPH_POLL_MS: setting.integer(10).optional(),
  ORRERY_LAST_GOOD_SUPERGRAPH: setting.text().optional(),

  ORRERY_OPERATIONS: setting
    .text()
    .transform((folder) => (folder === 'off' ? undefined : folder))
    .optional(),
  ORRERY_MCP: setting.toggle().default(false),
  ORRERY_OVERRIDE_LABELS: setting.list().default([]),

  ORRERY_SUBGRAPH_TIMEOUT_MS: positive.default(5000),
  ORRERY_BREAKER_FAILURES: positive.default(5),
  ORRERY_BREAKER_OPEN_MS: positive.default(1000),

  ORRERY_CACHE_BYTES: setting.integer(1024).default(32 * 1024 * 1024),
  ORRERY_CACHE_VERIFY: setting.fraction().default(0.01),
  ORRERY_CACHE_MISMATCH: setting.choice('log', 'error').default('log'),

  ...limitSettings,
  ORRERY_MAX_BATCH_SIZE: setting.limit(0).default(0),
  ORRERY_MAX_CONCURRENT_REQUESTS: limit.default(512),

  ORRERY_PLAN_CACHE_BYTES: setting.integer(1024).default(64 * 1024 * 1024),
  ORRERY_MAX_PLANNING_MS: limit.default(10_000),
  ORRERY_MAX_PLANNING_MB: limit.default(192),
  ORRERY_MAX_LOADING_MS: limit.default(120_000),
  ORRERY_MAX_LOADING_MB: setting.limit(32).default(affordableMb(2048)),

  ORRERY_MAX_STREAMS: limit.default(20_000),
  ORRERY_MAX_STREAMS_PER_CLIENT: limit.optional(),
  ORRERY_MAX_STREAMS_PER_CONNECTION: limit.default(100),
  ORRERY_STREAM_BUFFER_BYTES: limit.default(2 * 1024 * 1024),

  ORRERY_SERVICE_SECRET: setting.secret().optional(),
  ORRERY_REDIS_URL: setting.url('redis', 'rediss').optional(),
  ORRERY_TRUSTED_PROXIES: trustedProxies('none'),
  ORRERY_CORS_ORIGINS: setting
    .list()
    .refine(
      (origins) => origins.every((origin) => origin === '*' || URL.canParse(origin)),
      'must list origins such as https://app.example.com, or be *',
    )
    .transform((origins) => origins.map((origin) => origin.toLowerCase().replace(/\/$/, '')))
    .default([]),
  ORRERY_EXPLORER: setting.choice('off', 'on', 'open').default('off'),
  ORRERY_INTROSPECTION: setting.toggle().default(true),
  ORRERY_TRUSTED_DOCUMENTS: setting.text().optional(),
};

export type GatewaySettings = Settings<typeof gatewaySettings>;
