import { availableParallelism } from 'node:os';
import { extname, join } from 'node:path';

/** The settings that tests with real databases and processes need. The package exports them as `orrery/vitest`. */
export default {
  // Node loads graphql's CommonJS build for the libraries, and a schema from its other build is refused.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    globalSetup: [join(import.meta.dirname, `global-setup${extname(import.meta.url)}`)],
    // Every hit of the cache is compared with a new answer, and a stale one fails its test.
    env: { APOLLO_TELEMETRY_DISABLED: 'true', ORRERY_CACHE_VERIFY: '1', ORRERY_CACHE_MISMATCH: 'error' },
    // Vitest's default leaves a core free, but these tests mostly wait for other processes.
    maxWorkers: Math.min(availableParallelism(), 4),
    // Generous, because tests start real processes and containers on machines that may be busy.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 40_000, interval: 50 } },
  },
};
