import { defineService } from '@orrery/subgraph';
import { insertDemoData } from './demo-data.ts';
import { planetNotFound, satelliteNotFound } from './errors.ts';
import { catalog } from './generated/tables.ts';
import { createLoaders } from './loaders.ts';
import { owners, resolvers } from './resolvers.ts';
import { forgetUser, purgeUnpublished } from './rules/deleting.ts';
import { announceScheduled } from './rules/publishing.ts';
import { indexArticles } from './store/articles.ts';
import { countJobs } from './store/counts.ts';

export const service = defineService({
  name: 'articles',
  directory: new URL('..', import.meta.url),
  catalog,
  resolvers,
  createLoaders,
  owners,
  references: {
    'articles.author_id': { entity: 'User', onDelete: forgetUser },
    'votes.user_id': { entity: 'User', onDelete: forgetUser },
    'subjects.planet_id': { entity: 'Planet', onDelete: 'cascade', missing: planetNotFound },
    'subjects.satellite_id': { entity: 'Satellite', onDelete: 'cascade', missing: satelliteNotFound },
  },
  cache: { counters: ['articles.vote_count'] },
  backfills: [(transaction, limit) => purgeUnpublished(transaction, null, { limit }), indexArticles],
  insertDemoData,
  jobs: ({ db }) => [
    { name: 'scheduled articles', everyMs: 500, run: (signal) => announceScheduled(db, signal) },
    ...countJobs(db),
  ],
});
