import { defineService } from 'orrery/subgraph';
import { resolvers } from './resolvers.ts';
import { weatherSettings } from './settings.ts';
import { openWeatherClient } from './weather-client.ts';

export const service = defineService({
  name: 'weather',
  directory: new URL('..', import.meta.url),
  database: false,
  resolvers,
  settings: weatherSettings,
  setUp: ({ settings }) => openWeatherClient(settings),
});
