import { accountGone, parseIntegerId, parseUuid, type Reference } from 'orrery/subgraph';
import { notFound } from './errors.ts';
import { planetsByKey, usersByKey } from './generated/calls.ts';
import { deleteBookingsOfOwner } from './store/bookings.ts';
import { removePlanet } from './store/events.ts';
import type { Tables } from './tables.ts';

/** A deleted user's bookings go, which frees their seats. */
export const users: Reference<Tables> = {
  entity: 'User',
  lookUp: usersByKey,
  parseId: parseUuid,
  missing: accountGone,
  storedIn: ['bookings.owner_id'],
  forget: (transaction, ownerId, { limit }) => deleteBookingsOfOwner(transaction, ownerId, limit),
};

/** An event outlives its planet, since people hold tickets for it. */
export const planets: Reference<Tables> = {
  entity: 'Planet',
  lookUp: planetsByKey,
  parseId: parseIntegerId,
  missing: () => notFound('planet'),
  storedIn: ['events.planet_id'],
  forget: (transaction, planetId, { limit }) => removePlanet(transaction, Number(planetId), limit),
};
