import type { IncomingMessage } from 'node:http';
import {
  readJsonBody,
  sendAnswer,
  startGraphqlServer,
  type Log,
  type RequestScope,
  type Route,
} from '@orrery/runtime';
import type { GraphQLSchema } from 'graphql';
import type { SubgraphSettings } from '../settings.ts';
import { cacheControl } from './cache-control.ts';

interface RouteOptions<Context> {
  readonly schema: GraphQLSchema;
  readonly settings: SubgraphSettings;
  readonly log: Log;
  readonly createContext: (request: IncomingMessage, scope: RequestScope) => Promise<Context>;
}

/** The gateway adds entity keys to what it was sent, so a subgraph takes more than the gateway does. */
const bodyAllowance = 4;

export async function startGraphqlRoute<Context extends object>(
  options: RouteOptions<Context>,
): Promise<AsyncDisposable & { route: Route }> {
  const { schema, settings, log, createContext } = options;
  const server = await startGraphqlServer<Context>(
    { schema, introspection: true, persistedQueries: false, plugins: [cacheControl()] },
    log,
  );
  const maxBytes = settings.ORRERY_MAX_BODY_BYTES * bodyAllowance;

  const route: Route = async (exchange) => {
    const { request, scope } = exchange;
    const body = request.method === 'POST' ? await readJsonBody(request, maxBytes) : undefined;
    sendAnswer(exchange, await server.answer(exchange, body, await createContext(request, scope)));
  };
  return { route, [Symbol.asyncDispose]: () => server[Symbol.asyncDispose]() };
}
