import { defineService } from 'orrery/subgraph';
import { catalog } from './generated/tables.ts';
import { resolvers } from './resolvers.ts';

const user = { entity: 'User', onDelete: 'cascade' } as const;

export const service = defineService({
  name: 'profiles',
  directory: new URL('..', import.meta.url),
  catalog,
  resolvers,
  references: { 'profiles.user_id': user, 'follows.follower_id': user, 'follows.followed_id': user },
  cache: true,
});
