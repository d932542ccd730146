import { appendEvent, parseIntegerId, type Reference } from '@orrery/subgraph';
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
  async forget(transaction, planetId): Promise<void> {
    for (const { id } of await deleteSatellitesOfPlanet(transaction, Number(planetId))) {
      await appendEvent(transaction, { type: 'Satellite.deleted', id });
    }
  },
};
