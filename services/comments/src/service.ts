import { defineService } from '@orrery/subgraph';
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
  insertDemoData,
});
