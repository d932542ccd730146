import { z } from 'zod';
import { setting, type Settings } from './settings.ts';

/** The settings that the gateway and every subgraph have. */
export const processSettings = {
  /** The address to listen on. The image sets `0.0.0.0`. */
  ORRERY_HOST: setting.text().default('127.0.0.1'),
  /** The port of `/graphql`, `/healthz` and `/readyz`. `orrery serve` defaults to the one in `supergraph.yaml`. */
  ORRERY_PORT: setting.integer(0, 65_535).default(4000),
  /** The port of `/metrics` and the health checks. `orrery gateway` defaults to its port plus 19. */
  ORRERY_ADMIN_PORT: setting.integer(0, 65_535).optional(),
  /**
   * A subgraph with a database refuses demo data, a missing service secret, and a secret or password that starts with
   * `local-`. Composition refuses a loopback address, or in a gateway one that comes from a default.
   */
  ORRERY_PRODUCTION: setting.toggle().default(false),
  /** `trace` (which logs SQL, without values), `debug`, `info`, `warn`, `error` or `silent`. */
  ORRERY_LOG_LEVEL: setting.choice('trace', 'debug', 'info', 'warn', 'error', 'silent').default('info'),
  /** `json` or `pretty`. Default: `pretty` on a terminal. */
  ORRERY_LOG_FORMAT: setting.choice('json', 'pretty').optional(),
  /**
   * How long it accepts connections after SIGTERM, with `/readyz` failing. 0, a service's default under `--watch`, also
   * closes idle ones at once.
   */
  ORRERY_SHUTDOWN_DELAY_MS: setting.integer(0).default(100),
  /** How long a graceful shutdown waits for requests in flight. */
  ORRERY_SHUTDOWN_TIMEOUT_MS: setting.integer(0).default(10_000),
  /** The size of a request's body. A subgraph takes four times as much, for the entity keys that the gateway adds. */
  ORRERY_MAX_BODY_BYTES: setting.limit().default(2 * 1024 * 1024),
  /** The size of each uploaded file. */
  ORRERY_MAX_UPLOAD_BYTES: setting.limit().default(64 * 1024 * 1024),
  /** Files in one request. */
  ORRERY_MAX_UPLOADS: setting.limit().default(10),
  /** How long an upload may stall. */
  ORRERY_UPLOAD_TIMEOUT_MS: setting.integer(1).default(30_000),
  /** At the gateway, all subgraph responses of one operation. In a subgraph, its long texts. */
  ORRERY_MAX_RESPONSE_BYTES: setting.limit().default(8 * 1024 * 1024),
  /** The errors that one response lists. */
  ORRERY_MAX_ERRORS: setting.limit(2).default(1000),
  /**
   * Requests a minute for a user or an address. `off` also lifts auth's throttles, and a client's limits on streams and
   * concurrent requests.
   */
  ORRERY_RATE_LIMIT: z
    .union([z.literal('off'), setting.integer(1)], 'must be a number of requests a minute, or off')
    .default(1200),
  /** The entity and response cache, and the sharing of subscription events between tokens. */
  ORRERY_CACHE: setting.toggle().default(true),
  /** `reference` runs everything through Apollo's executor and graphql-js. */
  ORRERY_EXECUTOR: setting.choice('compiled', 'reference').default('compiled'),
  /** The `iss` of auth's access tokens. */
  ORRERY_TOKEN_ISSUER: setting.text().default('orrery-auth'),
  /** The `aud` of auth's access tokens. */
  ORRERY_TOKEN_AUDIENCE: setting.text().default('orrery'),
  /** Where auth's public keys are. Default: `/.well-known/jwks.json` on auth's host. */
  ORRERY_JWKS_URL: setting.url('http', 'https').optional(),
  /** `off` refuses auth's own tokens, which leaves an identity provider's. */
  ORRERY_AUTH_TOKENS: setting.toggle().default(true),
  /** An OpenID Connect provider whose access tokens are accepted. */
  ORRERY_OIDC_ISSUER: setting.url('http', 'https').optional(),
  /** Their `aud`, or Cognito's `client_id`. Required with the issuer. */
  ORRERY_OIDC_AUDIENCE: setting.list().optional(),
  /** The claim that makes an administrator. */
  ORRERY_OIDC_ADMIN_CLAIM: setting.text().optional(),
  /** The value that this claim must be, or list. */
  ORRERY_OIDC_ADMIN_VALUE: setting.text().optional(),
  /** The gateway's configuration module. A subgraph reads only its `identity`. Default: `gateway.config.ts`. */
  ORRERY_GATEWAY_CONFIG: setting.text().optional(),
  /**
   * auth's GraphQL URL. Each `<NAME>_URL` says where that subgraph is, for other subgraphs and in `supergraph.yaml`.
   * Default: as listed.
   */
  AUTH_URL: setting.url('http', 'https').optional(),
};

export type ProcessSettings = Settings<typeof processSettings>;
