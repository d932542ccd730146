import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';

// `npm test` needs only Node. The tests in these folders of test/ need more, and run as `npm test -- --mode FOLDER`.
const modes = [
  'packaging', // the npm registry
  'infra', // kubectl, openssl, Redis, PostgreSQL, PgBouncer and Prometheus
  'compose', // a Docker engine
  'browser', // Chromium
];

export default defineConfig(({ mode }) => ({
  // Node loads graphql's CommonJS build for the libraries, and a schema from its other build is refused.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: [
      `${modes.includes(mode) ? `test/${mode}` : '{examples,gateway,packages,services,test}'}/**/*.test.ts`,
    ],
    exclude: [
      ...configDefaults.exclude,
      ...modes.filter((other) => other !== mode).map((other) => `test/${other}/**`),
    ],
    globalSetup: 'packages/testing/src/setup/global-setup.ts',
    env: { APOLLO_TELEMETRY_DISABLED: 'true' },
    // Vitest's default leaves a core free, but these tests mostly wait for other processes.
    maxWorkers: Math.min(availableParallelism(), 4),
    // Generous, because tests start real processes and containers on machines that may be busy.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 40_000, interval: 50 } },
  },
}));
