import { defineService } from '@orrery/subgraph';
import { insertDemoData } from './demo-data.ts';
import { catalog } from './generated/tables.ts';
import { resolvers } from './resolvers.ts';
import { names } from './rules.ts';

export const service = defineService({
  name: 'planets',
  directory: new URL('..', import.meta.url),
  catalog,
  resolvers,
  cache: true,
  backfills: [names.backfill],
  insertDemoData,
});
