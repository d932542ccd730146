import { Supergraph, type Schema } from '@apollo/federation-internals';
import { ApolloGateway } from '@apollo/gateway';
import { Failure, reasonOf, type Log } from '@orrery/runtime';
import { assertValidSchema, type GraphQLSchema } from 'graphql';
import { readCostHints, type CostHints } from './cost-hints.ts';

export interface LoadedSupergraph {
  /** What clients see. */
  readonly apiSchema: GraphQLSchema;
  /** The same, in the form that Apollo's executor takes. */
  readonly federatedApiSchema: Schema;
  /** With the inaccessible parts and the directives. */
  readonly supergraphSchema: GraphQLSchema;
  readonly federated: Supergraph;
  readonly costHints: CostHints;
  readonly subgraphs: readonly { readonly name: string; readonly url: URL }[];
}

function createApolloGateway(sdl: string, log: Log): ApolloGateway {
  // Unless this is set, the constructor probes cloud metadata addresses and reports to Apollo.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  return new ApolloGateway({
    supergraphSdl: sdl,
    validateSupergraph: true,
    logger: log.child({}, { level: log.isLevelEnabled('error') ? 'error' : 'silent' }),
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
      federated: supergraph,
      costHints: readCostHints(supergraph.schema),
      subgraphs: supergraph
        .subgraphsMetadata()
        .map(({ name, url }) => ({ name, url: routingUrl(name, url) })),
    };
  } catch (error) {
    throw new Failure(
      `It is not a supergraph that can be served: ${reasonOf(error).replaceAll(/\s+/g, ' ').slice(0, 500)}`,
    );
  }
}
