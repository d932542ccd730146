import { configDefaults, defineConfig } from 'vitest/config';

// Packing and installing takes minutes and the registry, so it runs only as `npm run test:packaging`.
const packaging = 'test/packaging/**/*.test.ts';

export default defineConfig(({ mode }) => ({
  // Node loads graphql's CommonJS build for the libraries, and a schema from its other build is refused.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: mode === 'packaging' ? [packaging] : ['{gateway,packages,services,test}/**/*.test.ts'],
    exclude: [...configDefaults.exclude, ...(mode === 'packaging' ? [] : [packaging])],
    globalSetup: 'packages/testing/src/setup/global-setup.ts',
    env: { APOLLO_TELEMETRY_DISABLED: 'true' },
    // Generous, because tests start real processes and containers on machines that may be busy.
    testTimeout: 90_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000, interval: 50 } },
  },
}));
