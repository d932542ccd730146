import { buildSchema as buildFederationSchema } from '@apollo/federation-internals';
import { executeQueryPlan, type GraphQLDataSource } from '@apollo/gateway';
import type { FetchNode, PlanNode } from '@apollo/query-planner';
import {
  buildSchema,
  getNamedType,
  isCompositeType,
  isObjectType,
  Kind,
  OperationTypeNode,
  type GraphQLOutputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { isWanted, wantedInputs } from '../planning/conditions.ts';
import { setOf, typename } from '../planning/nodes.ts';
import { mapFetches, nodesOf } from '../planning/plan-nodes.ts';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { apolloRequest } from './apollo-request.ts';
import { compileFetch } from './compiled/compile-fetch.ts';
import type { CompiledPlan } from './compiled/compile-plan.ts';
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

const nothingToFinish = buildFederationSchema('type Query { unused: Int }');

function isGrid(type: GraphQLOutputType): boolean {
  return String(type).startsWith('[[') && isCompositeType(getNamedType(type));
}

/**
 * Apollo's executor throws at a deferred part, silently leaves out a `@fromContext` argument, and overwrites
 * a list of lists where it should merge.
 */
function apolloCanRun(grids: ReadonlySet<string>, plan: PlanNode): boolean {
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
  const rewrites = compileRewrites(supergraph.subtypes, node);
  return {
    async process(options) {
      const { representations, ...variables } = options.request.variables ?? {};
      const at = 'pathInIncomingRequest' in options ? (options.pathInIncomingRequest?.slice(1) ?? []) : [];
      if (run.failures.length > 0 && isNested(node.requires ?? [])) {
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
async function runWithApollo(
  supergraph: LoadedSupergraph,
  supergraphSchema: GraphQLSchema,
  plan: PlanNode,
  run: Run,
  tree: DataObject,
): Promise<void> {
  const sources = new Map<string, GraphQLDataSource>([
    ['tree', { process: async () => ({ data: { tree } }) }],
  ]);
  const node = mapFetches(plan, (fetch) => {
    if (!isWanted(fetch, run.variables)) return { kind: 'Sequence', nodes: [] };
    const serviceName = `call ${sources.size}`;
    const wanted = { ...fetch, requires: wantedInputs(fetch, run.variables) };
    sources.set(serviceName, dataSource(supergraph, run, tree, wanted));
    return { ...wanted, serviceName, inputRewrites: undefined, outputRewrites: undefined };
  });
  const operation: OperationDefinitionNode = {
    kind: Kind.OPERATION_DEFINITION,
    operation: OperationTypeNode.QUERY,
    selectionSet: setOf([typename]),
  };
  const { errors } = await executeQueryPlan(
    {
      kind: 'QueryPlan',
      node: { kind: 'Sequence', nodes: [fetchTree, { kind: 'Flatten', path: ['tree'], node }] },
    },
    Object.fromEntries(sources),
    apolloRequest(run.variables),
    { schema: supergraph.apiSchema, operation, fragments: {} },
    supergraphSchema,
    nothingToFinish,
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

/** Gives what runs a plan with Apollo's executor, or undefined for a plan that is beyond it. */
export function apolloRunner(
  supergraph: LoadedSupergraph,
): (plan: PlanNode | undefined) => CompiledPlan | undefined {
  const schema = buildSchema(supergraph.sdl, { assumeValid: true, noLocation: true });
  const grids = new Set(
    Object.values(schema.getTypeMap())
      .filter(isObjectType)
      .flatMap((type) => Object.values(type.getFields()))
      .flatMap(({ name, type }) => (isGrid(type) ? name : [])),
  );
  return (plan) =>
    plan && apolloCanRun(grids, plan)
      ? (run, tree) => runWithApollo(supergraph, schema, plan, run, tree)
      : undefined;
}
