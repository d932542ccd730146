import { setting, type Settings } from 'orrery/subgraph';

export const weatherSettings = {
  OPEN_METEO_GEOCODING_URL: setting.url('http', 'https'),
  OPEN_METEO_FORECAST_URL: setting.url('http', 'https'),
  /** For both calls together, and below the gateway's own deadline. */
  WEATHER_TIMEOUT_MS: setting.integer(1).default(2500),
  WEATHER_CACHE_TTL_MS: setting.integer(1).default(600_000),
  WEATHER_CACHE_SIZE: setting.integer(1, 1_000_000).default(1000),
};

export type WeatherSettings = Settings<typeof weatherSettings>;
