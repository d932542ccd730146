import type { Resolvers } from './generated/resolvers.ts';
import {
  createSatellite,
  createSatellites,
  deleteSatellite,
  findSatelliteByName,
  listSatellites,
  listSatellitesOfPlanet,
  updateSatellite,
} from './rules.ts';
import { countSatellites } from './store.ts';

export const resolvers: Resolvers = {
  Query: {
    satellites: (_, args, context) => listSatellites(context, args),
    satellite: (_, { id }, { loaders }) => loaders.satellite.load(id),
    satelliteByName: (_, { name }, context) => findSatelliteByName(context, name),
    totals: () => ({}),
  },
  Mutation: {
    createSatellite: (_, args, context) => createSatellite(context, args),
    createSatellites: (_, args, context) => createSatellites(context, args),
    updateSatellite: (_, args, context) => updateSatellite(context, args),
    deleteSatellite: (_, { id }, context) => deleteSatellite(context, id),
  },
  Totals: {
    satellites: (_, __, { db }) => countSatellites(db),
  },
  Satellite: {
    __resolveReference: ({ id }, { loaders }) => loaders.satellite.load(id),
    planet: ({ planetId }) => ({ id: planetId }),
  },
  Planet: {
    satellites: ({ id }, args, context) => listSatellitesOfPlanet(context, id, args),
    satelliteCount: ({ id }, _, { loaders }) => loaders.satelliteCount.load(id),
  },
};
