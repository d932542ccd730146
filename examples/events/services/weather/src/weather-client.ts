import { LRUCache } from 'lru-cache';
import { nameKey } from 'orrery/subgraph';
import { unknownPlace, weatherUnavailable } from './errors.ts';
import type { Weather } from './generated/resolvers.ts';
import { endpoints } from './open-meteo/endpoint.ts';
import { weatherAt } from './open-meteo/forecast.ts';
import { findPlace } from './open-meteo/geocoding.ts';
import type { WeatherSettings } from './settings.ts';

export interface WeatherClient {
  weatherIn(location: string): Promise<Weather>;
}

/** How long a failure is remembered, so that an outage is not met with a call for each request. */
const failureTtlMs = 1000;

export function openWeatherClient(settings: WeatherSettings): WeatherClient {
  const endpointAt = endpoints();
  const geocoding = endpointAt(settings.OPEN_METEO_GEOCODING_URL);
  const forecast = endpointAt(settings.OPEN_METEO_FORECAST_URL);
  // It holds promises, so those who ask while a call is under way share it.
  const cache = new LRUCache<string, Promise<Weather | undefined>>({
    max: settings.WEATHER_CACHE_SIZE,
    ttl: settings.WEATHER_CACHE_TTL_MS,
  });

  async function fetchWeather(location: string): Promise<Weather | undefined> {
    const deadline = AbortSignal.timeout(settings.WEATHER_TIMEOUT_MS);
    const place = await findPlace(geocoding, location, deadline);
    return place && weatherAt(forecast, place, deadline);
  }

  function remember(key: string, location: string): Promise<Weather | undefined> {
    const asking = fetchWeather(location);
    // Its time starts when it is settled.
    cache.set(key, asking, { ttl: 0 });
    asking.then(
      () => cache.set(key, asking),
      () => cache.set(key, asking, { ttl: failureTtlMs }),
    );
    return asking;
  }

  return {
    async weatherIn(location): Promise<Weather> {
      const key = nameKey(location);
      const weather = await (cache.get(key) ?? remember(key, location)).catch((cause: unknown) =>
        Promise.reject(weatherUnavailable(cause)),
      );
      if (!weather) throw unknownPlace();
      return weather;
    },
  };
}
