import { executeQueryPlan, type GraphQLDataSource } from '@apollo/gateway';
import type { FetchNode, PlanNode } from '@apollo/query-planner';
import { Kind, OperationTypeNode, type OperationDefinitionNode, type VariableDefinitionNode } from 'graphql';
import { typename } from '../planning/safe-names.ts';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { apolloRequest } from './apollo-request.ts';
import { fetchData, type Run } from './fetch-data.ts';

const treeSource = 'the tree';

const fetchTree: FetchNode = {
  kind: 'Fetch',
  serviceName: treeSource,
  operation: '',
  operationName: undefined,
  operationKind: OperationTypeNode.QUERY,
};

function dataSource(run: Run, subgraph: string): GraphQLDataSource {
  return {
    async process(options) {
      const { representations, ...variables } = options.request.variables ?? {};
      const at = 'pathInIncomingRequest' in options ? (options.pathInIncomingRequest?.slice(1) ?? []) : [];
      const entities = await fetchData(run, {
        subgraph,
        query: options.request.query ?? '',
        at: [at],
        variables,
        representations,
      });
      return { data: representations ? { _entities: entities } : Object(entities[0]) };
    },
  };
}

/**
 * Runs a plan with Apollo's executor, which merges the subgraphs' data into the tree.
 *
 * That executor returns only a finished response, with some errors misplaced and others dropped. So the
 * plan runs inside an object that is handed to it, and it is given nothing to finish.
 */
export async function runWithApollo(
  supergraph: LoadedSupergraph,
  plan: PlanNode | undefined,
  variableDefinitions: readonly VariableDefinitionNode[] | undefined,
  run: Run,
  tree: DataObject,
): Promise<void> {
  if (!plan) return;
  const operation: OperationDefinitionNode = {
    kind: Kind.OPERATION_DEFINITION,
    operation: OperationTypeNode.QUERY,
    variableDefinitions,
    selectionSet: {
      kind: Kind.SELECTION_SET,
      selections: [typename],
    },
  };
  const { errors } = await executeQueryPlan(
    {
      kind: 'QueryPlan',
      node: { kind: 'Sequence', nodes: [fetchTree, { kind: 'Flatten', path: ['tree'], node: plan }] },
    },
    {
      ...Object.fromEntries(Array.from(run.clients.keys(), (name) => [name, dataSource(run, name)])),
      [treeSource]: { process: async () => ({ data: { tree } }) },
    },
    apolloRequest(run.variables),
    { schema: supergraph.apiSchema, operation, fragments: {} },
    supergraph.supergraphSchema,
    supergraph.federatedApiSchema,
  ).catch((error: unknown) => ({ errors: [error] }));
  if (errors?.[0]) {
    // It gives up on meeting an object where a list should be, or the reverse.
    run.context.scope.log.warn(
      { requestId: run.context.scope.id, err: errors[0] },
      'a plan could not be finished',
    );
    run.isUnfinished = true;
  }
}
