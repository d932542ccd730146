import { operationFromDocument } from '@apollo/federation-internals';
import { QueryPlanner } from '@apollo/query-planner';
import { withCode } from '@orrery/runtime';
import { getOperationAST, GraphQLError } from 'graphql';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import type { PlannedOperation, ValidOperation } from './operation.ts';
import { createSafeNames, type SafeNames } from './safe-names.ts';

export interface Planner {
  readonly names: SafeNames;
  plan(operation: ValidOperation): PlannedOperation;
}

export function createPlanner(supergraph: LoadedSupergraph): Planner {
  const names = createSafeNames(supergraph.apiSchema, supergraph.supergraphSchema);
  const planner = new QueryPlanner(supergraph.federated);

  function plan(operation: ValidOperation): PlannedOperation {
    const operationName = operation.definition.name?.value;
    const renamed = names.rename(operation.document);
    try {
      const { node } = planner.buildQueryPlan(
        operationFromDocument(supergraph.federatedApiSchema, renamed, { operationName }),
      );
      const { variableDefinitions } = getOperationAST(renamed, operationName) ?? {};
      return { ...operation, variableDefinitions, plan: node };
    } catch (error) {
      throw error instanceof GraphQLError ? withCode('GRAPHQL_VALIDATION_FAILED', error) : error;
    }
  }

  return { names, plan };
}
