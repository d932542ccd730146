import { defineService } from 'orrery/subgraph';
import { createLoaders } from './loaders.ts';
import { planets, users } from './references.ts';
import { owners, resolvers } from './resolvers.ts';

export const service = defineService({
  name: 'events',
  directory: new URL('..', import.meta.url),
  resolvers,
  createLoaders,
  owners,
  references: [users, planets],
});
