import { onEvent } from '@orrery/subgraph';
import type { Resolvers } from './generated/resolvers.ts';
import type { Context } from './generated/tables.ts';
import { createPlanet, deletePlanet, listPlanets, names, updatePlanet } from './rules.ts';

export const resolvers: Resolvers = {
  Query: {
    planets: (_, args, context) => listPlanets(context, args),
    planet: (_, { id }, { load }) => load.planets.byId(id),
    planetByName: (_, { name }, { load }) => load.planets.first((query) => names.find(query, name)),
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
      (id, { load }: Context) => load.planets.byId(id),
    ),
  },
  Totals: { planets: (_, __, { load }) => load.planets.count() },
  Planet: {
    isRotatingAroundSun: () => true,
    details: ({ meanRadius, mass, population }) =>
      population === null
        ? { __typename: 'UninhabitedPlanetDetails', meanRadius, mass }
        : { __typename: 'InhabitedPlanetDetails', meanRadius, mass, population },
  },
};
