import { ApiError, readJsonBody, sendJson, type Route } from '@orrery/runtime';
import { z } from 'zod';
import type { ServiceCache } from './open-cache.ts';

const question = z.object({ cursor: z.string().optional() }).catch({});

const notRecording = new ApiError('SUBGRAPH_UNAVAILABLE', 'Changes are not being recorded.', {
  http: { status: 503 },
});

/** Says what has changed since a cursor. It gives only hashes, so it needs no secret. */
export function changesRoute(cache: ServiceCache): Route {
  return async ({ request, response }) => {
    const { cursor } = question.parse(await readJsonBody(request, 100_000));
    const confirmation = await cache.confirm(cursor).catch(() => undefined);
    if (!confirmation) throw notRecording;
    sendJson(response, 200, confirmation);
  };
}
