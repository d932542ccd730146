import type { Resolvers } from './generated/resolvers.ts';
import { createSatellite, createSatellites, deleteSatellite, names, updateSatellite } from './rules.ts';

export const resolvers: Resolvers = {
  Query: {
    satellites: (_, args, { load }) => load.satellites.list(args),
    satellite: (_, { id }, { load }) => load.satellites.byId(id),
    satelliteByName: (_, { name }, { load }) => load.satellites.first((query) => names.find(query, name)),
    totals: () => ({}),
  },
  Mutation: {
    createSatellite: (_, args, context) => createSatellite(context, args),
    createSatellites: (_, args, context) => createSatellites(context, args),
    updateSatellite: (_, args, context) => updateSatellite(context, args),
    deleteSatellite: (_, { id }, context) => deleteSatellite(context, id),
  },
  Totals: { satellites: (_, __, { load }) => load.satellites.count() },
  Satellite: { firstSpacecraftLandingDate: ({ firstLanding }) => firstLanding },
  Planet: {
    satellites: ({ id }, args, { load }) => load.satellites.byPlanetId(id, args),
    satelliteCount: ({ id }, _, { load }) => load.satellites.countByPlanetId(id),
  },
};
