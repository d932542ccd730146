import { executeQueryPlan, type GraphQLDataSource } from '@apollo/gateway';
import type { FetchNode, PlanNode } from '@apollo/query-planner';
import {
  getNamedType,
  isCompositeType,
  isObjectType,
  Kind,
  OperationTypeNode,
  type GraphQLOutputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type VariableDefinitionNode,
} from 'graphql';
import { setOf, typename } from '../planning/nodes.ts';
import { mapFetches, nodesOf } from '../planning/plan-nodes.ts';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { apolloRequest } from './apollo-request.ts';
import { compileFetch } from './compiled/compile-fetch.ts';
import { isNested } from './compiled/lost-inputs.ts';
import { fetchData, type Run } from './fetch-data.ts';
import { compileRewrites } from './rewrites.ts';

const fetchTree: FetchNode = {
  kind: 'Fetch',
  serviceName: 'tree',
  operation: '',
  operationName: undefined,
  operationKind: OperationTypeNode.QUERY,
};

function isGrid(type: GraphQLOutputType): boolean {
  return String(type).startsWith('[[') && isCompositeType(getNamedType(type));
}

/**
 * Apollo's executor throws at a deferred part, silently leaves out a `@fromContext` argument, and overwrites
 * a list of lists where it should merge.
 */
export function apolloCanRun(schema: GraphQLSchema, plan: PlanNode | undefined): boolean {
  const grids = new Set(
    Object.values(schema.getTypeMap())
      .filter(isObjectType)
      .flatMap((type) => Object.values(type.getFields()))
      .flatMap(({ name, type }) => (isGrid(type) ? name : [])),
  );
  const isBeyondIt = ({ contextRewrites = [], operation }: FetchNode): boolean =>
    contextRewrites.length > 0 || operation.split(/\W+/).some((word) => grids.has(word));
  return !nodesOf(plan).some((node) => node.kind === 'Defer' || (node.kind === 'Fetch' && isBeyondIt(node)));
}

function dataSource(
  supergraph: LoadedSupergraph,
  run: Run,
  tree: DataObject,
  node: FetchNode,
): GraphQLDataSource {
  const rewrites = compileRewrites(supergraph.supergraphSchema, node);
  return {
    async process(options) {
      const { representations, ...variables } = options.request.variables ?? {};
      const at = 'pathInIncomingRequest' in options ? (options.pathInIncomingRequest?.slice(1) ?? []) : [];
      if (run.troubles.length > 0 && isNested(node.requires ?? [])) {
        // Apollo's representations have a null for an object whose required fields a failed call was to bring.
        await compileFetch(node, { supergraph, at, isDeferred: false }, [[]])(run, tree);
        return {};
      }
      const entities = await fetchData(run, {
        subgraph: node.serviceName,
        query: node.operation,
        at: [at],
        variables,
        representations,
        rewrites,
      });
      return { data: representations ? { _entities: entities } : Object(entities[0]) };
    },
  };
}

/**
 * Runs a plan with Apollo's executor, which merges the subgraphs' data into the tree.
 *
 * That executor returns only a finished response, with some errors misplaced and others dropped. So the
 * plan runs inside an object that is handed to it, and it is given nothing to finish. Each call has a data
 * source of its own, which does its rewrites.
 */
export async function runWithApollo(
  supergraph: LoadedSupergraph,
  plan: PlanNode | undefined,
  variableDefinitions: readonly VariableDefinitionNode[] | undefined,
  run: Run,
  tree: DataObject,
): Promise<void> {
  if (!plan) return;
  const { apiSchema, supergraphSchema, federated } = supergraph;
  const sources = new Map<string, GraphQLDataSource>([
    ['tree', { process: async () => ({ data: { tree } }) }],
  ]);
  const node = mapFetches(plan, (fetch) => {
    const serviceName = `call ${sources.size}`;
    sources.set(serviceName, dataSource(supergraph, run, tree, fetch));
    return { ...fetch, serviceName, inputRewrites: undefined, outputRewrites: undefined };
  });
  const operation: OperationDefinitionNode = {
    kind: Kind.OPERATION_DEFINITION,
    operation: OperationTypeNode.QUERY,
    variableDefinitions,
    selectionSet: setOf([typename]),
  };
  const { errors } = await executeQueryPlan(
    {
      kind: 'QueryPlan',
      node: { kind: 'Sequence', nodes: [fetchTree, { kind: 'Flatten', path: ['tree'], node }] },
    },
    Object.fromEntries(sources),
    apolloRequest(run.variables),
    { schema: apiSchema, operation, fragments: {} },
    supergraphSchema,
    federated.apiSchema(),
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
