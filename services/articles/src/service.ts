import { defineService } from '@orrery/subgraph';
import { insertDemoData } from './demo-data.ts';
import { createLoaders } from './loaders.ts';
import { planets, satellites, users } from './references.ts';
import { owners, resolvers } from './resolvers.ts';
import { announceScheduled } from './rules/publishing.ts';

export const service = defineService({
  name: 'articles',
  directory: new URL('..', import.meta.url),
  resolvers,
  createLoaders,
  owners,
  references: [users, planets, satellites],
  insertDemoData,
  jobs: ({ db }) => [{ name: 'scheduled articles', everyMs: 500, run: () => announceScheduled(db) }],
});
