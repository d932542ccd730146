import { defineService } from '@orrery/subgraph';
import { insertDemoData } from './demo-data.ts';
import { planetNotFound } from './errors.ts';
import { catalog } from './generated/tables.ts';
import { resolvers } from './resolvers.ts';
import { names } from './rules.ts';

export const service = defineService({
  name: 'satellites',
  directory: new URL('..', import.meta.url),
  catalog,
  resolvers,
  references: { 'satellites.planet_id': { entity: 'Planet', onDelete: 'cascade', missing: planetNotFound } },
  cache: true,
  backfills: [names.backfill],
  insertDemoData,
});
