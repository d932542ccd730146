import { onEvent } from '@orrery/subgraph';
import type { Resolvers } from './generated/resolvers.ts';
import type { Context } from './loaders.ts';
import { createPlanet, deletePlanet, findPlanetByName, listPlanets, updatePlanet } from './rules.ts';
import { countPlanets } from './store.ts';

export const resolvers: Resolvers = {
  Query: {
    planets: (_, args, context) => listPlanets(context, args),
    planet: (_, { id }, { loaders }) => loaders.planet.load(id),
    planetByName: (_, { name }, context) => findPlanetByName(context, name),
    totals: () => ({}),
  },
  Mutation: {
    createPlanet: (_, args, context) => createPlanet(context, args),
    updatePlanet: (_, args, context) => updatePlanet(context, args),
    deletePlanet: (_, { id }, context) => deletePlanet(context, id),
  },
  Subscription: {
    latestPlanet: onEvent(
      () => ({ type: 'Planet.created' }),
      (id, { loaders }: Context) => loaders.planet.load(id),
    ),
  },
  Totals: {
    planets: (_, __, { db }) => countPlanets(db),
  },
  Planet: {
    __resolveReference: ({ id }, { loaders }) => loaders.planet.load(id),
    isRotatingAroundSun: () => true,
    details: (planet) => planet,
  },
  Details: {
    __resolveType: ({ population }) =>
      population === null ? 'UninhabitedPlanetDetails' : 'InhabitedPlanetDetails',
  },
};
