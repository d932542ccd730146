import type { Resolvers } from './generated/resolvers.ts';

export const resolvers: Resolvers = {
  Venue: {
    weather: ({ location }, _, { state }) => state.weatherIn(location),
  },
};
