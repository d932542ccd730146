import { defineService } from '@orrery/subgraph';
import { insertDemoData } from './demo-data.ts';
import { createLoaders } from './loaders.ts';
import { planets } from './references.ts';
import { resolvers } from './resolvers.ts';
import { names } from './store.ts';

export const service = defineService({
  name: 'satellites',
  directory: new URL('..', import.meta.url),
  resolvers,
  createLoaders,
  references: [planets],
  cache: {
    resolvers: {
      Query: ['satellites', 'satellite', 'satelliteByName', 'totals'],
      Totals: ['satellites'],
      Satellite: ['__resolveReference', 'planet'],
      Planet: ['satellites', 'satelliteCount'],
    },
    tables: { satellites: ['id', 'planet_id'] },
  },
  backfills: [names.backfill],
  insertDemoData,
});
