import { defineService } from '@orrery/subgraph';
import { insertDemoData } from './demo-data.ts';
import { createLoaders } from './loaders.ts';
import { resolvers } from './resolvers.ts';
import { names } from './store.ts';

export const service = defineService({
  name: 'planets',
  directory: new URL('..', import.meta.url),
  resolvers,
  createLoaders,
  cache: {
    resolvers: {
      Query: ['planets', 'planet', 'planetByName', 'totals'],
      Subscription: ['latestPlanet'],
      Totals: ['planets'],
      Planet: ['__resolveReference', 'isRotatingAroundSun', 'details'],
      Details: ['__resolveType'],
    },
    tables: { planets: ['id'] },
  },
  backfills: [names.backfill],
  insertDemoData,
});
