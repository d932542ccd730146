import { compileOperation, type CompiledOperation, type ExecutorRequest } from '@orrery/runtime';
import {
  execute,
  getOperationAST,
  getVariableValues,
  type ExecutionResult,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';

/** Runs operations compiled. Whatever goes wrong before execution is left to graphql-js to put into words. */
export function compilingExecutor(
  schema: GraphQLSchema,
): (request: ExecutorRequest<object>) => Promise<ExecutionResult> {
  // An entry lives as long as Apollo Server keeps the document.
  const compiled = new WeakMap<OperationDefinitionNode, CompiledOperation>();

  return async ({ document, context, request: { operationName, variables: given = {} } }) => {
    const operation = getOperationAST(document, operationName);
    const variables =
      operation &&
      getVariableValues(schema, operation.variableDefinitions ?? [], given, { maxErrors: 1 }).coerced;
    if (operation && variables) {
      const run = compiled.get(operation) ?? compileOperation(schema, document, operation);
      compiled.set(operation, run);
      const result = run({ context, variables });
      if (result) return result;
    }
    return execute({ schema, document, operationName, variableValues: given, contextValue: context });
  };
}
