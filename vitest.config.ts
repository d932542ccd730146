import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';

// Packing, installing and adding a service to a copy of the checkout take minutes and the registry, so they run only as `npm run test:packaging`.
const packaging = 'test/packaging/**/*.test.ts';

export default defineConfig(({ mode }) => ({
  // Node loads graphql's CommonJS build for the libraries, and a schema from its other build is refused.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: mode === 'packaging' ? [packaging] : ['{gateway,packages,services,test}/**/*.test.ts'],
    exclude: [...configDefaults.exclude, ...(mode === 'packaging' ? [] : [packaging])],
    globalSetup: 'packages/testing/src/setup/global-setup.ts',
    env: { APOLLO_TELEMETRY_DISABLED: 'true' },
    // Vitest's default leaves a core free, but these tests mostly wait for other processes.
    maxWorkers: Math.min(availableParallelism(), 4),
    // Generous, because tests start real processes and containers on machines that may be busy.
    testTimeout: 90_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000, interval: 50 } },
  },
}));
