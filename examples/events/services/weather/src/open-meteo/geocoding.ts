import { searchKey } from 'orrery/subgraph';
import { z } from 'zod';
import type { Place } from '../models.ts';
import type { Endpoint } from './endpoint.ts';

const region = z.string().default('');

/** With no match, there is no `results` at all. */
const answer = z.object({
  results: z
    .array(
      z.object({
        latitude: z.number(),
        longitude: z.number(),
        country: region,
        country_code: region,
        admin1: region,
      }),
    )
    .default([]),
});

/** The search takes a bare name, so what follows a comma chooses among its matches, by region or country. */
export async function findPlace(
  geocoding: Endpoint,
  location: string,
  signal: AbortSignal,
): Promise<Place | undefined> {
  const [name = '', ...within] = location
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);
  const { results } = answer.parse(await geocoding({ name, count: within.length > 0 ? '100' : '1' }, signal));
  return results.find(({ country, country_code, admin1 }) =>
    within.every((part) => [country, country_code, admin1].map(searchKey).includes(searchKey(part))),
  );
}
