import { defineService } from 'orrery/subgraph';
import { catalog } from './generated/tables.ts';
import { mutations, owners } from './mutations.ts';
import { reads } from './reads.ts';

const user = { entity: 'User', onDelete: 'cascade' } as const;

export const service = defineService({
  name: 'articles',
  directory: new URL('..', import.meta.url),
  catalog,
  resolvers: { ...reads, Mutation: mutations },
  owners,
  references: { 'articles.author_id': user, 'comments.author_id': user, 'favorites.user_id': user },
  cache: true,
});
