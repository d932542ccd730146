import type { ApolloServerOptionsWithGateway } from '@apollo/server';
import type { DocumentNode, ExecutionResult, GraphQLSchema } from 'graphql';

export interface ExecutorRequest<Context> {
  readonly context: Context;
  readonly document: DocumentNode;
  readonly request: { readonly operationName?: string; readonly variables?: Record<string, unknown> };
}

type Gateway = ApolloServerOptionsWithGateway<object>['gateway'];

/** Apollo Server's `gateway` option is its one way to take an executor of our own. */
export function executorGateway<Context>(
  apiSchema: GraphQLSchema,
  execute: (request: ExecutorRequest<Context>) => Promise<ExecutionResult>,
): Gateway {
  return {
    onSchemaLoadOrUpdate(listener) {
      listener({ apiSchema, coreSupergraphSdl: '' });
      return () => {};
    },
    // The interface types the context loosely. It is the one that the server was given for this request.
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion
    load: async () => ({ executor: (request) => execute(request as ExecutorRequest<Context>) }),
    stop: async () => {},
  };
}
