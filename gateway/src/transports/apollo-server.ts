import { HeaderMap, type ApolloServerPlugin, type GraphQLRequestListener } from '@apollo/server';
import { startGraphqlServer, type Exchange, type GraphqlAnswer, type GraphqlServer } from '@orrery/runtime';
import type { FormattedExecutionResult } from 'graphql';
import type { Graph } from '../operate/graph.ts';
import type { SingleOperation } from '../operate/operate.ts';

interface Admitted {
  readonly operation: SingleOperation;
  readonly gone: AbortSignal;
}

interface Context {
  /** Undefined for a request that Apollo Server is to refuse. */
  readonly admitted: Admitted | undefined;
  /** Apollo Server copies the context, so what comes back goes into an object of its own. */
  readonly outcome: { result?: FormattedExecutionResult; thrown?: unknown };
}

export interface HttpAnswer extends GraphqlAnswer {
  /** Whether it is a result with no errors. */
  readonly isClean: boolean;
}

const listener: GraphQLRequestListener<Context> = {
  async didResolveSource(requestContext): Promise<void> {
    const operation = requestContext.contextValue.admitted?.operation;
    if (!operation) throw new Error('Apollo Server took a request that the gateway could not read');
    // With a document it neither parses nor validates, which it would do with no limits.
    Object.assign(requestContext, { document: operation.document });
  },
  async responseForOperation({ contextValue: { admitted, outcome } }) {
    try {
      outcome.result = await admitted?.operation.run(admitted.gone);
    } catch (error) {
      outcome.thrown = error;
    }
    return {
      http: { headers: new HeaderMap() },
      body: { kind: 'single', singleResult: outcome.result ?? {} },
    };
  },
};

const plugin: ApolloServerPlugin<Context> = {
  async requestDidStart({ request, contextValue: { admitted } }) {
    if (admitted) Object.assign(request, { query: admitted.operation.query, extensions: undefined });
    return listener;
  },
};

/** A server holds no socket or timer, so it goes with its graph. */
const servers = new WeakMap<Graph, Promise<GraphqlServer<Context>>>();

/** Apollo Server speaks GraphQL over HTTP: it refuses what is no such request, runs the operation, and picks the media type. */
export async function answerWithApollo(
  exchange: Exchange,
  body: unknown,
  graph: Graph,
  admitted?: Admitted,
): Promise<HttpAnswer> {
  let server = servers.get(graph);
  if (!server) {
    server = startGraphqlServer<Context>(
      { schema: graph.supergraph.apiSchema, documentStore: null, persistedQueries: false, plugins: [plugin] },
      exchange.scope.log,
    );
    servers.set(graph, server);
  }
  const outcome: Context['outcome'] = {};
  const answer = await (await server).answer(exchange, body, { admitted, outcome });
  if (outcome.thrown) throw outcome.thrown;
  return { ...answer, isClean: !!outcome.result && !outcome.result.errors };
}
