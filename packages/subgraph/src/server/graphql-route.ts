import type { ApolloServerPlugin } from '@apollo/server';
import {
  hangUpSignal,
  hasUploadScalar,
  isMultipart,
  readJsonBody,
  sendAnswer,
  signedInHeader,
  startGraphqlServer,
  type GraphqlServer,
  type RequestScope,
  type Route,
} from '@orrery/runtime';
import { assertValidSchema, GraphQLError, OperationTypeNode } from 'graphql';
import { spoolUploads } from '../uploads/spool-uploads.ts';
import { cacheControl } from './cache-control.ts';
import { documentStore } from './document-store.ts';
import { compiledExecution } from './executor.ts';
import { gatewayCalls } from './gateway-calls.ts';
import type { OpenService } from './open-service.ts';

/** The gateway adds entity keys to what it was sent, so a subgraph takes more than the gateway does. */
export function maxRequestBytes(settings: OpenService['settings']): number {
  return 4 * settings.ORRERY_MAX_BODY_BYTES;
}

/** Apollo Server would run a subscription's `resolve` once, without the `subscribe` that has its guards. */
const refuseSubscriptions: ApolloServerPlugin = {
  requestDidStart: async () => ({
    async didResolveOperation({ operation }): Promise<void> {
      if (operation?.operation !== OperationTypeNode.SUBSCRIPTION) return;
      throw new GraphQLError('A subgraph takes subscriptions only over a socket.', {
        extensions: { code: 'BAD_REQUEST', http: { status: 400 } },
      });
    },
  }),
};

export function graphqlRoute(options: OpenService): AsyncDisposable & { route: Route } {
  const { schema, settings, log, createContext } = options;
  const isCompiled = settings.ORRERY_EXECUTOR === 'compiled';
  const plugins = [
    refuseSubscriptions,
    cacheControl(),
    ...(isCompiled ? [compiledExecution(settings.ORRERY_MAX_ERRORS)] : []),
  ];
  const answerGateway = isCompiled ? gatewayCalls(options) : undefined;
  assertValidSchema(schema);
  // Loading it is a tenth of a start, and most subgraphs hear only from the gateway.
  let server: Promise<GraphqlServer<{ readonly scope: RequestScope }>> | undefined;
  const apollo = (): NonNullable<typeof server> =>
    (server ??= startGraphqlServer(
      { schema, documentStore: documentStore(), introspection: true, persistedQueries: false, plugins },
      log,
    ));
  const maxBytes = maxRequestBytes(settings);
  const takesFiles = hasUploadScalar(schema);

  const route: Route = async (exchange) => {
    const { request, response, scope } = exchange;
    const gone = hangUpSignal(response);
    await using spooled =
      takesFiles && isMultipart(request) ? await spoolUploads(exchange, settings, maxBytes) : undefined;
    const body =
      spooled?.body ?? (request.method === 'POST' ? await readJsonBody(request, maxBytes) : undefined);
    const signInAs = (token: string): void => void response.setHeader(signedInHeader, token);
    const origin = { request, scope, gone, signInAs, authorization: request.headers.authorization };
    sendAnswer(
      exchange,
      (await answerGateway?.(origin, body)) ??
        (await (await apollo()).answer(exchange, body, await createContext(origin))),
    );
  };
  return { route, [Symbol.asyncDispose]: async () => (await server)?.[Symbol.asyncDispose]() };
}
