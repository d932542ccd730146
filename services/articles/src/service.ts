import { defineService } from '@orrery/subgraph';
import { insertDemoData } from './demo-data.ts';
import { createLoaders } from './loaders.ts';
import { planets, satellites, users } from './references.ts';
import { owners, resolvers } from './resolvers.ts';
import { purgeUnpublished } from './rules/deleting.ts';
import { announceScheduled } from './rules/publishing.ts';
import { indexArticles } from './store/articles.ts';

export const service = defineService({
  name: 'articles',
  directory: new URL('..', import.meta.url),
  resolvers,
  createLoaders,
  owners,
  references: [users, planets, satellites],
  backfills: [(transaction, limit) => purgeUnpublished(transaction, null, { limit }), indexArticles],
  insertDemoData,
  jobs: ({ db }) => [
    { name: 'scheduled articles', everyMs: 500, run: (signal) => announceScheduled(db, signal) },
  ],
});
