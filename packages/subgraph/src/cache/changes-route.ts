import { ApiError, readJsonBody, sendJson, type Route } from '@orrery/runtime';
import { z } from 'zod';
import type { ServiceCache } from './open-cache.ts';

const changesRequest = z.object({ cursor: z.string().optional() }).catch({});

const notRecording = new ApiError('SUBGRAPH_UNAVAILABLE', 'Changes are not being recorded.', {
  http: { status: 503 },
});

/** Says what has changed since a cursor. It gives only hashes, so it needs no secret. */
export function changesRoute(cache: ServiceCache): Route {
  return async ({ request, response }) => {
    const { cursor } = changesRequest.parse(await readJsonBody(request, 100_000));
    const revalidation = await cache.revalidate(cursor).catch(() => undefined);
    if (!revalidation) throw notRecording;
    sendJson(response, 200, revalidation);
  };
}
