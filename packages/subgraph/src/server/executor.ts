import type { ApolloServerPlugin, GraphQLRequestListener } from '@apollo/server';
import {
  compileOperation,
  limitErrors,
  presentError,
  type CompiledOperation,
  type RequestScope,
} from '@orrery/runtime';
import { getVariableValues, type OperationDefinitionNode } from 'graphql';

export function shownErrors(
  { errors }: NonNullable<Awaited<ReturnType<CompiledOperation>>>,
  maxErrors: number,
  scope: RequestScope,
): ReturnType<typeof presentError>[] | undefined {
  return errors && limitErrors(errors, maxErrors).map((error) => presentError(error, scope));
}

/**
 * Runs operations compiled. Apollo Server runs the rest with graphql-js, and puts a bad request into words. Its
 * `gateway` option would do too, but that keeps each response from young collections, at a fifth more CPU.
 */
export function compiledExecution<Context extends { readonly scope: RequestScope }>(
  maxErrors: number,
): ApolloServerPlugin<Context> {
  // An entry lives as long as Apollo Server keeps the document.
  const compiled = new WeakMap<OperationDefinitionNode, CompiledOperation>();

  const listener: GraphQLRequestListener<Context> = {
    async responseForOperation({ schema, document, operation, request, response, contextValue: context }) {
      if (!operation) return null;
      const { coerced } = getVariableValues(
        schema,
        operation.variableDefinitions ?? [],
        request.variables ?? {},
        { maxErrors: 1 },
      );
      const run = compiled.get(operation) ?? compileOperation(schema, document, operation);
      compiled.set(operation, run);
      const result = coerced && (await run({ context, variables: coerced, maxErrors }));
      if (!result) return null;
      const errors = shownErrors(result, maxErrors, context.scope);
      return { http: response.http, body: { kind: 'single', singleResult: { errors, data: result.data } } };
    },
  };
  return { requestDidStart: async () => listener };
}
