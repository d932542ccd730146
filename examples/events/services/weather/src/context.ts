import type { ContextWithoutDatabase } from 'orrery/subgraph';
import type { WeatherDesk } from './weather-desk.ts';

export type Context = ContextWithoutDatabase<undefined, WeatherDesk>;
