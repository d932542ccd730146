import { z } from 'zod';
import type { Weather } from '../generated/resolvers.ts';
import type { Place } from '../models.ts';
import type { Endpoint } from './endpoint.ts';
import { describe } from './weather-codes.ts';

const value = z.number().nullable();
const current = z.object({
  temperature_2m: value,
  apparent_temperature: value,
  relative_humidity_2m: value,
  weather_code: value,
});
const daily = z.object({ temperature_2m_min: z.array(value), temperature_2m_max: z.array(value) });
const answer = z.object({ current, daily });

export async function weatherAt(
  forecast: Endpoint,
  { latitude, longitude }: Place,
  signal: AbortSignal,
): Promise<Weather> {
  const parameters = {
    latitude: String(latitude),
    longitude: String(longitude),
    current: Object.keys(current.shape).join(),
    daily: Object.keys(daily.shape).join(),
    // "Today" is then the place's own day.
    timezone: 'auto',
    forecast_days: '1',
  };
  const { current: now, daily: days } = answer.parse(await forecast(parameters, signal));
  return {
    temperature: now.temperature_2m,
    feelsLike: now.apparent_temperature,
    minimum: days.temperature_2m_min[0],
    maximum: days.temperature_2m_max[0],
    humidity: now.relative_humidity_2m && Math.round(now.relative_humidity_2m),
    description: describe(now.weather_code),
  };
}
