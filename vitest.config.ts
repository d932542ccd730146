import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';
import shared from './packages/testing/src/setup/vitest-config.ts';

// These run as `npm test -- --mode NAME`, and plain `npm test` runs the rest.
const modes: Record<string, string[]> = {
  // They start, kill and restore whole graphs, or wait out real deadlines.
  slow: [
    'test/{accounts,cli,consistency,faults,jobs,operations,registry,tables,teams}/**',
    'gateway/test/{large-graphs,limits,outages,planner-limits,planning-ahead,reload,same-answers,upstream-faults}.test.ts',
    'gateway/test/oracle/**',
    'test/cache/{generated,model,off,variants,verify}.test.ts',
    'test/subscriptions.test.ts',
    'test/uploads/pace.test.ts',
    'services/auth/test/relay.test.ts',
    'examples/clients/test/clients.test.ts',
  ],
  packaging: ['test/packaging/**'], // It needs the npm registry.
  releases: ['test/releases/**'], // It needs the npm registry, and the history in git.
  infra: ['test/infra/**'], // It needs kubectl, openssl, Redis, PostgreSQL, PgBouncer and Prometheus.
  compose: ['test/compose/**'], // It needs a Docker engine.
  browser: ['test/browser/**'], // It needs Chromium.
};

// Loading the libraries anew for each of the many small files would be a quarter of the run.
const manySmallFiles = {
  isolate: false,
  unstubEnvs: true,
  maxWorkers: Math.min(availableParallelism() + 1, 4),
};

export default defineConfig(({ mode }) => ({
  ...shared,
  test: {
    ...shared.test,
    ...(mode in modes ? {} : manySmallFiles),
    globalSetup: [
      ...shared.test.globalSetup,
      ...(['packaging', 'compose'].includes(mode) ? ['test/packaging/pack.ts'] : []),
    ],
    include: (modes[mode] ?? ['{examples/clients,gateway,packages,services,test}/**']).map((files) =>
      files.replace(/\*\*$/, '**/*.test.ts'),
    ),
    exclude: [
      ...configDefaults.exclude,
      ...Object.entries(modes).flatMap(([other, files]) => (other === mode ? [] : files)),
    ],
  },
}));
