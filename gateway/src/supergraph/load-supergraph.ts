import { Supergraph, type Schema } from '@apollo/federation-internals';
import { ApolloGateway } from '@apollo/gateway';
import type { QueryPlan } from '@apollo/query-planner';
import { Failure, reasonOf, type Log } from '@orrery/runtime';
import { assertValidSchema, type DocumentNode, type GraphQLSchema } from 'graphql';
import { apolloRequest } from '../execution/apollo-request.ts';
import { createSafeNames, type SafeNames } from '../planning/safe-names.ts';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import { readCostHints, type CostHints } from './cost-hints.ts';

export interface LoadedSupergraph {
  /** What clients see. */
  readonly apiSchema: GraphQLSchema;
  /** The same, in the form that Apollo's executor takes. */
  readonly federatedApiSchema: Schema;
  /** With the inaccessible parts and the directives. */
  readonly supergraphSchema: GraphQLSchema;
  readonly names: SafeNames;
  readonly costHints: CostHints;
  readonly subgraphs: readonly { readonly name: string; readonly url: URL }[];
  plan(document: DocumentNode, operationName: string | undefined, variables: DataObject): Promise<QueryPlan>;
}

/** Apollo Gateway has no call that only plans, so the hook that it calls with each plan ends the request there. */
class Planned extends Error {
  readonly plan: QueryPlan;

  constructor(plan: QueryPlan) {
    super();
    this.plan = plan;
  }
}

function createApolloGateway(sdl: string, log: Log): ApolloGateway {
  // Unless this is set, the constructor probes cloud metadata addresses and reports to Apollo.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  return new ApolloGateway({
    supergraphSdl: sdl,
    validateSupergraph: true,
    logger: log.child({}, { level: log.isLevelEnabled('error') ? 'error' : 'silent' }),
    buildService: () => ({ process: () => Promise.reject(new Error('This gateway only plans')) }),
    // Plans are cached with their operations, so Apollo's cache would hold each a second time.
    queryPlannerConfig: {
      cache: { get: async () => undefined, set: async () => {}, delete: async () => {}, clear: () => {} },
    },
    experimental_didResolveQueryPlan({ queryPlan }): never {
      throw new Planned(queryPlan);
    },
  });
}

function routingUrl(name: string, text: string): URL {
  const url = URL.parse(text);
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new Error(`the subgraph "${name}" has no http or https URL`);
}

/** Loads a composed supergraph into Apollo Gateway, or says why it cannot be served. */
export async function loadSupergraph(sdl: string, log: Log): Promise<LoadedSupergraph> {
  try {
    const gateway = createApolloGateway(sdl, log);
    const { schema } = await gateway.load();
    assertValidSchema(schema);
    const supergraph = Supergraph.build(sdl, { validateSupergraph: false });
    const supergraphSchema = supergraph.schema.toGraphQLJSSchema();
    return {
      apiSchema: schema,
      federatedApiSchema: supergraph.apiSchema(),
      supergraphSchema,
      names: createSafeNames(schema, supergraphSchema),
      costHints: readCostHints(supergraph.schema),
      subgraphs: supergraph
        .subgraphsMetadata()
        .map(({ name, url }) => ({ name, url: routingUrl(name, url) })),
      async plan(document, operationName, variables): Promise<QueryPlan> {
        try {
          const { errors } = await gateway.executor(apolloRequest({ document, operationName, variables }));
          throw errors?.[0] ?? new Error('Apollo Gateway made no plan');
        } catch (error) {
          if (error instanceof Planned) return error.plan;
          throw error;
        }
      },
    };
  } catch (error) {
    throw new Failure(
      `It is not a supergraph that can be served: ${reasonOf(error).replaceAll(/\s+/g, ' ').slice(0, 500)}`,
    );
  }
}
