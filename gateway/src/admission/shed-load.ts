import { ApiError, type RequestScope } from '@orrery/runtime';
import type { GatewaySettings } from '../config/settings.ts';
import { rateLimited } from './rate-limit.ts';

/** Runs a task if there is room for it. Nothing queues: a client that waits would time out and add to the load. */
export type ShedLoad = <Result>(
  scope: RequestScope,
  client: string,
  task: () => Promise<Result>,
) => Promise<Result>;

const overloaded = new ApiError(
  'RATE_LIMITED',
  {
    en: 'The server is overloaded. Try again shortly.',
    fr: 'Le serveur est surchargé. Réessayez dans un instant.',
  },
  { details: { retryAfter: 1 }, http: { status: 503, headers: { 'retry-after': '1' } } },
);

export function createLoadShedder(settings: GatewaySettings): ShedLoad {
  const maxConcurrent = settings.ORRERY_MAX_CONCURRENT_REQUESTS;
  // A minute's allowance of slow requests, sent at once, would otherwise take every place.
  const maxForClient = settings.ORRERY_RATE_LIMIT === 'off' ? Infinity : Math.ceil(maxConcurrent / 2);
  const byClient = new Map<string, number>();
  let running = 0;

  function count(client: string, change: 1 | -1): void {
    running += change;
    const own = (byClient.get(client) ?? 0) + change;
    if (own > 0) byClient.set(client, own);
    else byClient.delete(client);
  }

  return async ({ notes }, client, task) => {
    if (running >= maxConcurrent) {
      // A client handles it like its own rate limit. An operator has to tell the two apart.
      notes.code = 'OVERLOADED';
      throw overloaded;
    }
    if ((byClient.get(client) ?? 0) >= maxForClient) throw rateLimited(1000);
    count(client, 1);
    try {
      return await task();
    } finally {
      count(client, -1);
    }
  };
}
