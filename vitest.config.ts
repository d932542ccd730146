import { configDefaults, defineConfig } from 'vitest/config';
import shared from './packages/testing/src/setup/vitest-config.ts';

// `npm test` needs only Node. The tests in these folders of test/ need more, and run as `npm test -- --mode FOLDER`.
const modes = [
  'packaging', // the npm registry
  'infra', // kubectl, openssl, Redis, PostgreSQL, PgBouncer and Prometheus
  'compose', // a Docker engine
  'browser', // Chromium
];

export default defineConfig(({ mode }) => ({
  ...shared,
  test: {
    ...shared.test,
    globalSetup: [
      ...shared.test.globalSetup,
      ...(['packaging', 'compose'].includes(mode) ? ['test/packaging/pack.ts'] : []),
    ],
    include: [
      `${modes.includes(mode) ? `test/${mode}` : '{examples/clients,gateway,packages,services,test}'}/**/*.test.ts`,
    ],
    exclude: [
      ...configDefaults.exclude,
      ...modes.filter((other) => other !== mode).map((other) => `test/${other}/**`),
    ],
  },
}));
