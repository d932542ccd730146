import { defineService, foldCounts, mendCounts } from '@orrery/subgraph';
import { sql } from 'kysely';
import { insertDemoData } from './demo-data.ts';
import { createLoaders } from './loaders.ts';
import { articles, users } from './references.ts';
import { owners, resolvers } from './resolvers.ts';

export const service = defineService({
  name: 'comments',
  directory: new URL('..', import.meta.url),
  resolvers,
  createLoaders,
  owners,
  references: [users, articles],
  cache: {
    resolvers: {
      Query: ['comment', 'findComments', 'totals'],
      Subscription: ['commentAdded'],
      Totals: ['comments'],
      Comment: ['__resolveReference', 'author', 'article'],
      Article: ['findComments'],
      User: ['findComments'],
      PagedComments: ['comments'],
    },
    tables: { comments: ['id', 'article_id', 'author_id'], comment_counts: [] },
  },
  insertDemoData,
  jobs: ({ db }) => [
    foldCounts(db, 'comment_counts'),
    mendCounts(db, 'comment_counts', sql`select count(*) from comments`),
  ],
});
