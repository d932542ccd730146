import {
  hangUpSignal,
  readJsonBody,
  sendAnswer,
  startGraphqlServer,
  type RequestScope,
  type Route,
} from '@orrery/runtime';
import { cacheControl } from './cache-control.ts';
import { documentStore } from './document-store.ts';
import { compiledExecution } from './executor.ts';
import { gatewayCalls } from './gateway-calls.ts';
import type { OpenService } from './open-service.ts';

/** The gateway adds entity keys to what it was sent, so a subgraph takes more than the gateway does. */
export function maxRequestBytes(settings: OpenService['settings']): number {
  return 4 * settings.ORRERY_MAX_BODY_BYTES;
}

export async function startGraphqlRoute(options: OpenService): Promise<AsyncDisposable & { route: Route }> {
  const { schema, settings, log, createContext } = options;
  const isCompiled = settings.ORRERY_EXECUTOR === 'compiled';
  const plugins = [cacheControl(), ...(isCompiled ? [compiledExecution(settings.ORRERY_MAX_ERRORS)] : [])];
  const answerGateway = isCompiled ? gatewayCalls(options) : undefined;
  const server = await startGraphqlServer<{ readonly scope: RequestScope }>(
    {
      schema,
      documentStore: documentStore(),
      introspection: true,
      persistedQueries: false,
      plugins,
    },
    log,
  );
  const maxBytes = maxRequestBytes(settings);

  const route: Route = async (exchange) => {
    const { request, response, scope } = exchange;
    const gone = hangUpSignal(response);
    const body = request.method === 'POST' ? await readJsonBody(request, maxBytes) : undefined;
    const origin = { request, scope, gone, authorization: request.headers.authorization };
    sendAnswer(
      exchange,
      (await answerGateway?.(origin, body)) ??
        (await server.answer(exchange, body, await createContext(origin))),
    );
  };
  return { route, [Symbol.asyncDispose]: () => server[Symbol.asyncDispose]() };
}
