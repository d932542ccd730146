import { bearerToken, sendJson, type Exchange, type Route } from '@orrery/runtime';
import { ApiError, parseInput, type Resources, type Routes } from '@orrery/subgraph';
import type { Registry } from './context.ts';
import type { Tables } from './generated/tables.ts';
import { windowInput } from './inputs.ts';
import { isPublished } from './rules/change-graph.ts';
import { editionOf } from './rules/documents.ts';
import { findInUse } from './rules/in-use.ts';
import { requireReader } from './rules/tokens.ts';
import { documentsOf, liveDigests } from './store/releases.ts';
import { readGraph } from './store/versions.ts';
import { refusal, supergraphRoute } from './supergraph-route.ts';

/** What is polled, or can be larger than a GraphQL response may be. */
export function routesOf(resources: Registry & Pick<Resources<Tables>, 'log' | 'verifyToken'>): Routes {
  const { db, verifyToken } = resources;
  const forReaders =
    (route: Route): Route =>
    async (exchange) => {
      const { method, headers } = exchange.request;
      if (method !== 'GET' && method !== 'HEAD')
        throw refusal('BAD_REQUEST', 405, 'Use GET.', { allow: 'GET, HEAD' });
      const caller = await verifyToken(bearerToken(headers.authorization));
      if (!caller.signedIn)
        throw refusal('UNAUTHENTICATED', 401, 'This needs a token of the registry.', {
          'www-authenticate': 'Bearer',
        });
      requireReader(caller, { status: 403 });
      return route(exchange);
    };

  /** The digests of the releases, or with `?digest=` the documents of one. */
  async function documents({ response, search }: Exchange): Promise<void> {
    const digest = new URLSearchParams(search).get('digest');
    if (digest !== null)
      return sendJson(response, 200, /^\w+$/.test(digest) ? await documentsOf(db, digest) : []);
    const digests = await liveDigests(db);
    return sendJson(response, 200, { edition: editionOf(digests), digests });
  }

  async function operations({ response, search }: Exchange): Promise<void> {
    const asked = new URLSearchParams(search).get('windowS');
    const callers = (await readGraph(db))?.revisions.filter(isPublished).map(({ name }) => name) ?? [];
    try {
      const { windowS } = parseInput(windowInput, { windowS: asked ? Number(asked) : undefined });
      sendJson(response, 200, await findInUse(resources, callers, windowS));
    } catch (error) {
      throw error instanceof ApiError && error.code === 'BAD_USER_INPUT'
        ? refusal(error.code, 400, error.message)
        : error;
    }
  }

  return {
    '/supergraph': forReaders(supergraphRoute(resources)),
    '/documents': forReaders(documents),
    '/operations': forReaders(operations),
  };
}
