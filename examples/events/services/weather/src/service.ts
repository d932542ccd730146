import { defineService } from 'orrery/subgraph';
import { resolvers } from './resolvers.ts';
import { weatherSettings } from './settings.ts';
import { openWeatherDesk } from './weather-desk.ts';

export const service = defineService({
  name: 'weather',
  directory: new URL('..', import.meta.url),
  database: false,
  resolvers,
  settings: weatherSettings,
  setUp: ({ settings }) => openWeatherDesk(settings),
});
