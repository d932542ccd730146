import { defineService } from 'orrery/subgraph';
import { notFound } from './errors.ts';
import { catalog } from './generated/tables.ts';
import { createLoaders } from './loaders.ts';
import { owners, resolvers } from './resolvers.ts';

export const service = defineService({
  name: 'events',
  directory: new URL('..', import.meta.url),
  catalog,
  resolvers,
  createLoaders,
  owners,
  references: {
    // A deleted user's bookings go, which frees their seats.
    'bookings.owner_id': { entity: 'User', onDelete: 'cascade' },
    // An event outlives its planet, since people hold tickets for it.
    'events.planet_id': { entity: 'Planet', onDelete: 'set null', missing: () => notFound('planet') },
  },
});
