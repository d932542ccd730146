import { AsyncLocalStorage } from 'node:async_hooks';
import type { ApolloServerOptions, GraphQLRequestListener, GraphQLResponse } from '@apollo/server';
import { presentError } from '../errors/present-error.ts';
import type { Exchange } from '../http/route.ts';
import type { Log } from '../logging/log.ts';
import type { RequestScope } from '../logging/request-scope.ts';

export interface GraphqlAnswer {
  readonly status: number;
  readonly headers: Map<string, string>;
  readonly body: string;
}

export interface GraphqlServer<Context> extends AsyncDisposable {
  answer(exchange: Exchange, body: unknown, context: Context): Promise<GraphqlAnswer>;
}

// Apollo Server gives `formatError` no context, and calls it for errors that no plugin sees.
const currentScope = new AsyncLocalStorage<RequestScope>();

const noteOperation: GraphQLRequestListener<object> = {
  async willSendResponse({ operationName, response }): Promise<void> {
    const notes = currentScope.getStore()?.notes;
    if (notes)
      Object.assign(notes, {
        operation: operationName?.slice(0, 100),
        errors: errorCount(response) || undefined,
      });
  },
};

export function errorCount({ body }: Pick<GraphQLResponse, 'body'>): number {
  return (body.kind === 'single' && body.singleResult.errors?.length) || 0;
}

/** Apollo Server as every Orrery process runs it: errors masked, and nothing reported to or loaded from Apollo. */
export async function startGraphqlServer<Context extends object>(
  options: ApolloServerOptions<Context>,
  log: Log,
): Promise<GraphqlServer<Context>> {
  const [{ ApolloServer, HeaderMap }, disabled] = await Promise.all([
    import('@apollo/server'),
    import('@apollo/server/plugin/disabled'),
  ]);
  const apollo = new ApolloServer<Context>({
    ...options,
    logger: log,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    stringifyResult: (result) => JSON.stringify(result),
    formatError: (_, error) => presentError(error, currentScope.getStore() ?? { id: '', log }),
    plugins: [
      disabled.ApolloServerPluginCacheControlDisabled(),
      disabled.ApolloServerPluginInlineTraceDisabled(),
      disabled.ApolloServerPluginLandingPageDisabled(),
      disabled.ApolloServerPluginSchemaReportingDisabled(),
      disabled.ApolloServerPluginUsageReportingDisabled(),
      { requestDidStart: async () => noteOperation },
      ...(options.plugins ?? []),
    ],
  });
  await apollo.start();

  return {
    async answer({ request, scope, search }, body, context): Promise<GraphqlAnswer> {
      const headers = new HeaderMap();
      for (const [name, value] of Object.entries(request.headers)) headers.set(name, String(value));
      const result = await currentScope.run(scope, () =>
        apollo.executeHTTPGraphQLRequest({
          httpGraphQLRequest: { method: request.method ?? '', headers, search, body },
          context: async () => context,
        }),
      );
      if (result.body.kind !== 'complete') throw new Error('graphql 16 has no incremental delivery');
      return { status: result.status ?? 200, headers: result.headers, body: result.body.string };
    },
    [Symbol.asyncDispose]: () => apollo.stop(),
  };
}

export function sendAnswer({ response }: Exchange, { status, headers, body }: GraphqlAnswer): void {
  response.statusCode = status;
  response.setHeaders(headers).end(body);
}
