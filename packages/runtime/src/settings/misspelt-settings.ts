import { closest, distance } from 'fastest-levenshtein';
import type { Environment } from './settings.ts';

const prefix = 'ORRERY_';

/** Of every kind of process, since one environment often serves them all. A test holds this to the source. */
export const settingNames: readonly string[] = `
  ACCESS_TOKEN_TTL_S ADMIN_PASSWORD ADMIN_PORT AUTH_CONFIG AUTH_TOKENS BREAKER_FAILURES BREAKER_OPEN_MS CACHE CACHE_BYTES
  CACHE_MISMATCH CACHE_VERIFY CONFIG CORS_ORIGINS
  DATABASE_POOL_SIZE DATABASE_POOL_TIMEOUT_MS DATABASE_PREPARED_STATEMENTS DATABASE_START_TIMEOUT_MS
  DATABASE_STATEMENT_TIMEOUT_MS DATA_DIR DEMO_DATA EVENT_RETENTION_S EXECUTOR EXPLORER FALLBACK_DIR GATEWAY_CONFIG HOST
  INTROSPECTION MAIL_DIR MAIL_FROM MAIL_REQUESTS MAIL_TOKEN_TTL_S MCP OPERATIONS REFRESH_GRACE_S RESET_PASSWORD_URL
  REQUIRE_CURRENT_PASSWORD SMTP_URL VERIFY_EMAIL_URL
  JWKS_URL LAST_GOOD_SUPERGRAPH LOG_FORMAT LOG_LEVEL MAX_ALIASES MAX_ARGUMENT_BYTES MAX_BATCH_SIZE MAX_BODY_BYTES
  MAX_CONCURRENT_REQUESTS MAX_COST MAX_DEFERS MAX_DEPTH MAX_ERRORS MAX_PAGE_SIZE MAX_QUERY_LENGTH MAX_REPEATS
  MAX_RESPONSE_BYTES MAX_SELECTIONS MAX_STREAMS MAX_STREAMS_PER_CLIENT MAX_STREAMS_PER_CONNECTION MAX_TOKENS
  LIMITS MAX_COMPOSITION_MB MAX_COMPOSITION_MS MAX_LOADING_MB MAX_LOADING_MS MAX_PLANNING_MB MAX_PLANNING_MS PLAN_CACHE_BYTES
  MAX_UPLOADS MAX_UPLOAD_BYTES UPLOAD_TIMEOUT_MS
  MAX_VARIABLE_VALUES OIDC_ADMIN_CLAIM OIDC_ADMIN_VALUE OIDC_AUDIENCE OIDC_ISSUER OVERRIDE_LABELS PORT
  PRODUCTION PROJECT RATE_LIMIT REDIS_URL REGISTRY_GATEWAY_TOKEN REGISTRY_MIN_OPERATIONS REGISTRY_RETENTION_DAYS REGISTRY_TOKEN
  REGISTRY_URL REGISTRY_WHOLE_WINDOW REGISTRY_WINDOW_DAYS
  SCRATCH_DATABASE_URL SERVICE_SECRET SERVICE_TIMEOUT_MS SESSION_TTL_S SHUTDOWN_DELAY_MS SHUTDOWN_TIMEOUT_MS
  SIGN_IN_FAILURES SIGN_IN_FAILURES_PER_ADDRESS SIGN_IN_WINDOW_S SIGN_UPS_PER_ADDRESS STREAM_BUFFER_BYTES
  SUBGRAPH_TIMEOUT_MS SUPERGRAPH SUPERGRAPH_POLL_MS TOKEN_AUDIENCE TOKEN_ISSUER TRUSTED_DOCUMENTS TRUSTED_PROXIES`
  .trim()
  .split(/\s+/)
  .map((name) => prefix + name);

/** Set for a child process whose parent has already warned. */
export const alreadyChecked = { ORRERY_SETTINGS_CHECKED: '1' };

/** What Orrery's processes and tests tell one another, and what Kubernetes sets for a Service named `orrery-…`. */
const notSettings = /^ORRERY_(TEST_|INSTALLING$|SERVICE_COMMAND$)|_SERVICE_(HOST|PORT)|_PORT_\d+_TCP/;

function nearestTo(given: string, known: readonly string[]): string {
  const words = given.split('_');
  // A name with words left out, or in another order, is far off by letters.
  const sameWords = known.filter((name) => words.every((word) => name.split('_').includes(word)));
  const nearest = closest(given, known);
  return distance(given, nearest) > 2 && sameWords.length > 0 ? closest(given, sameWords) : nearest;
}

/** A warning for each variable that looks meant for Orrery and is not read. `own` are a service's further settings. */
export function misspeltSettings(env: Environment, own: readonly string[] = []): string[] {
  if (env.ORRERY_SETTINGS_CHECKED) return [];
  const known = [...settingNames, ...own];
  return Object.keys(env).flatMap((given) => {
    const name = given.replace(/_FILE$/, '');
    if (known.includes(name) || notSettings.test(name) || env[given]?.startsWith('tcp://')) return [];
    const usual = name.toUpperCase().replaceAll(/[-.]/g, '_');
    const isOurs = usual.startsWith(prefix);
    if (!isOurs && distance(usual.slice(0, prefix.length), prefix) > 2) return [];
    const nearest = nearestTo(usual, known);
    if (!isOurs && distance(usual, nearest) > 2) return [];
    return `${given} is not a setting, and is ignored. The nearest is ${nearest}${given.slice(name.length)}.`;
  });
}
