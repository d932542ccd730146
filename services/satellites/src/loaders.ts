import {
  byId,
  byParent,
  countByParent,
  parseIntegerId,
  type IdLoader,
  type ParentLoader,
  type ServiceContext,
  type ServiceRequest,
  type Slice,
} from '@orrery/subgraph';
import type { SatelliteModel } from './models.ts';
import { countSatellitesOfPlanets, satellitesByIds, satellitesOfPlanets } from './store.ts';
import type { Tables } from './tables.ts';

export interface Loaders {
  readonly satellite: IdLoader<SatelliteModel>;
  readonly satellitesOfPlanet: ParentLoader<Slice, SatelliteModel[]>;
  readonly satelliteCount: ParentLoader<void, number>;
}

export type Context = ServiceContext<Tables, Loaders>;

export function createLoaders({ db }: ServiceRequest<Tables>): Loaders {
  const ofPlanet = { key: 'satellites.planet_id' };
  return {
    satellite: byId(parseIntegerId, (ids) => satellitesByIds(db, ids), { key: 'satellites.id' }),
    satellitesOfPlanet: byParent(
      parseIntegerId,
      (ids, slice: Slice) => satellitesOfPlanets(db, ids, slice),
      ofPlanet,
    ),
    satelliteCount: countByParent(parseIntegerId, (ids) => countSatellitesOfPlanets(db, ids), ofPlanet),
  };
}
