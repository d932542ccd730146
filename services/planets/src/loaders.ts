import {
  byId,
  parseIntegerId,
  type IdLoader,
  type ServiceContext,
  type ServiceRequest,
} from '@orrery/subgraph';
import type { PlanetModel } from './models.ts';
import { planetsByIds } from './store.ts';
import type { Tables } from './tables.ts';

export interface Loaders {
  readonly planet: IdLoader<PlanetModel>;
}

export type Context = ServiceContext<Tables, Loaders>;

export function createLoaders({ db }: ServiceRequest<Tables>): Loaders {
  return { planet: byId(parseIntegerId, (ids) => planetsByIds(db, ids), { key: 'planets.id' }) };
}
