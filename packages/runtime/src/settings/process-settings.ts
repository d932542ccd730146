import { z } from 'zod';
import { setting, type Settings } from './settings.ts';

/** The settings that the gateway and every subgraph have. */
export const processSettings = {
  ORRERY_HOST: setting.text().default('127.0.0.1'),
  ORRERY_PORT: setting.integer(0, 65_535).default(4000),
  ORRERY_ADMIN_PORT: setting.integer(0, 65_535).optional(),
  ORRERY_PRODUCTION: setting.toggle().default(false),
  ORRERY_LOG_LEVEL: setting.choice('trace', 'debug', 'info', 'warn', 'error', 'silent').default('info'),
  ORRERY_LOG_FORMAT: setting.choice('json', 'pretty').optional(),
  ORRERY_SHUTDOWN_DELAY_MS: setting.integer(0).default(100),
  ORRERY_SHUTDOWN_TIMEOUT_MS: setting.integer(0).default(10_000),
  ORRERY_MAX_BODY_BYTES: setting.limit().default(2 * 1024 * 1024),
  ORRERY_MAX_UPLOAD_BYTES: setting.limit().default(64 * 1024 * 1024),
  ORRERY_MAX_UPLOADS: setting.limit().default(10),
  ORRERY_UPLOAD_TIMEOUT_MS: setting.integer(1).default(30_000),
  ORRERY_MAX_RESPONSE_BYTES: setting.limit().default(8 * 1024 * 1024),
  ORRERY_MAX_ERRORS: setting.limit(2).default(1000),
  /** Requests a minute for each user or address. `off` also turns off the throttle on failed sign-ins. */
  ORRERY_RATE_LIMIT: z
    .union([z.literal('off'), setting.integer(1)], 'must be a number of requests a minute, or off')
    .default(1200),
  ORRERY_CACHE: setting.toggle().default(true),
  ORRERY_EXECUTOR: setting.choice('compiled', 'reference').default('compiled'),
  ORRERY_TOKEN_ISSUER: setting.text().default('orrery-auth'),
  ORRERY_TOKEN_AUDIENCE: setting.text().default('orrery'),
  ORRERY_JWKS_URL: setting.url('http', 'https').optional(),
  ORRERY_AUTH_TOKENS: setting.toggle().default(true),
  ORRERY_OIDC_ISSUER: setting.url('http', 'https').optional(),
  ORRERY_OIDC_AUDIENCE: setting.list().optional(),
  ORRERY_OIDC_ADMIN_CLAIM: setting.text().optional(),
  ORRERY_OIDC_ADMIN_VALUE: setting.text().optional(),
  ORRERY_GATEWAY_CONFIG: setting.text().optional(),
  AUTH_URL: setting.url('http', 'https').optional(),
};

export type ProcessSettings = Settings<typeof processSettings>;
