import { defineService } from '@orrery/subgraph';
import { insertDemoData } from './demo-data.ts';
import { articleNotFound } from './errors.ts';
import { catalog } from './generated/tables.ts';
import { owners, resolvers } from './resolvers.ts';

export const service = defineService({
  name: 'comments',
  directory: new URL('..', import.meta.url),
  catalog,
  resolvers,
  owners,
  references: {
    'comments.author_id': { entity: 'User', onDelete: 'set null' },
    // The kit asks anonymously, so only a public article counts as being there.
    'comments.article_id': { entity: 'Article', onDelete: 'cascade', missing: articleNotFound },
  },
  counts: { comments: 'comment_counts' },
  cache: true,
  insertDemoData,
});
