import { setTimeout as sleep } from 'node:timers/promises';
import { createFairQueue, defineService, type ServiceDefinition } from '@orrery/subgraph';
import type { State } from './context.ts';
import { catalog, type Tables } from './generated/tables.ts';
import { resolvers } from './resolvers.ts';
import { routesOf } from './routes.ts';
import { seedingJob, type Seed } from './rules/seeding.ts';
import { identify } from './rules/tokens.ts';
import { checkSettings, ownSettings } from './settings.ts';
import { deleteExpiredGateways } from './store/gateways.ts';
import { deleteOldRecords } from './store/operations.ts';
import { deleteOldUsage } from './store/usage.ts';

/** `directory` is this package's folder, which a module in the bundle cannot work out from its own. */
export function defineRegistry(
  directory: URL,
  seed?: Seed,
): ServiceDefinition<Tables, undefined, State, typeof ownSettings> {
  return defineService({
    name: 'registry',
    directory,
    catalog,
    resolvers,
    settings: ownSettings,
    identify,
    async setUp({ settings }): Promise<State> {
      checkSettings(settings);
      // Two changes that are composed side by side would only make each other start again.
      const turns = createFairQueue(1);
      return {
        settings,
        settled: sleep(1500, undefined, { ref: false }),
        async inTurn(change) {
          using _turn = await turns.take([]);
          return await change();
        },
      };
    },
    routes: routesOf,
    jobs: ({ db, log, settings, state }) => [
      {
        name: 'forgetting',
        everyMs: 600_000,
        async run(): Promise<void> {
          for (const forget of [deleteExpiredGateways, deleteOldUsage, deleteOldRecords])
            await forget(db, settings.ORRERY_REGISTRY_RETENTION_DAYS);
        },
      },
      ...(seed ? [seedingJob({ db, state }, seed, log)] : []),
    ],
  });
}
