import type { ContextWithoutDatabase } from 'orrery/subgraph';
import type { WeatherClient } from './weather-client.ts';

export type Context = ContextWithoutDatabase<undefined, WeatherClient>;
