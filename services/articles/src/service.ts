import { defineService } from '@orrery/subgraph';
import { insertDemoData } from './demo-data.ts';
import { createLoaders } from './loaders.ts';
import { planets, satellites, users } from './references.ts';
import { owners, resolvers } from './resolvers.ts';
import { purgeUnpublished } from './rules/deleting.ts';
import { announceScheduled } from './rules/publishing.ts';
import { indexArticles } from './store/articles.ts';
import { countJobs } from './store/counts.ts';

export const service = defineService({
  name: 'articles',
  directory: new URL('..', import.meta.url),
  resolvers,
  createLoaders,
  owners,
  references: [users, planets, satellites],
  cache: {
    resolvers: {
      Query: ['article', 'findArticles', 'articles', 'tags', 'totals'],
      Subscription: ['articlePublished'],
      Totals: ['articles'],
      Article: ['__resolveReference', 'author', 'votes'],
      Planet: ['articles'],
      Satellite: ['articles'],
      User: ['articles'],
      PagedArticles: ['articles'],
    },
    tables: { articles: ['id', 'author_id'], subjects: [], article_counts: [], tag_counts: [] },
    clock: ['articles.published_at', 'subjects.published_at'],
    counters: ['articles.vote_count'],
    derived: { articles_with: ['articles'] },
  },
  backfills: [(transaction, limit) => purgeUnpublished(transaction, null, { limit }), indexArticles],
  insertDemoData,
  jobs: ({ db }) => [
    { name: 'scheduled articles', everyMs: 500, run: (signal) => announceScheduled(db, signal) },
    ...countJobs(db),
  ],
});
