import { appendEvents, parseIntegerId, type Reference } from '@orrery/subgraph';
import { planetNotFound } from './errors.ts';
import { planetsByKey } from './generated/calls.ts';
import { deleteSatellitesOfPlanet } from './store.ts';
import type { Tables } from './tables.ts';

export const planets: Reference<Tables> = {
  entity: 'Planet',
  lookUp: planetsByKey,
  parseId: parseIntegerId,
  missing: planetNotFound,
  storedIn: ['satellites.planet_id'],
  async forget(transaction, planetId, { limit }): Promise<number> {
    const deleted = await deleteSatellitesOfPlanet(transaction, Number(planetId), limit);
    await appendEvents(
      transaction,
      deleted.map(({ id }) => ({ type: 'Satellite.deleted', id })),
    );
    return deleted.length;
  },
};
