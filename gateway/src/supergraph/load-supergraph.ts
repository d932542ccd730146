import type { Supergraph } from '@apollo/federation-internals';
import { ApolloGateway } from '@apollo/gateway';
import { Failure, reasonOf, type Log } from '@orrery/runtime';
import { addedFeatures, buildSupergraph, clientSchemaOf } from '@orrery/supergraph/features';
import { assertValidSchema, Kind, parse, print, visit, type GraphQLSchema } from 'graphql';
import { readAccessRules, type AccessRules } from './access-rules.ts';
import { readCostHints, type CostHints } from './cost-hints.ts';
import { interfaceObjectsOf, overrideLabelsOf } from './joins.ts';

export interface LoadedSupergraph {
  readonly sdl: string;
  /** What clients see. */
  readonly apiSchema: GraphQLSchema;
  /** With the inaccessible parts and the directives. */
  readonly supergraphSchema: GraphQLSchema;
  /** The same, in the form that Apollo's planner and executor take. */
  readonly federated: Supergraph;
  readonly costHints: CostHints;
  readonly accessRules: AccessRules;
  /** The interfaces that some subgraph knows only as an `@interfaceObject`. */
  readonly interfaceObjects: ReadonlySet<string>;
  readonly overrideLabels: readonly string[];
  readonly subgraphs: readonly { readonly name: string; readonly url: URL }[];
}

/** Apollo Gateway refuses a feature that is linked `for` a purpose and that it does not implement. */
function withoutAddedPurposes(sdl: string): string {
  if (!addedFeatures.values().some((url) => sdl.includes(url))) return sdl;
  return print(
    visit(parse(sdl), {
      Directive: (node) =>
        node.arguments?.some(({ value }) => value.kind === Kind.STRING && addedFeatures.has(value.value))
          ? { ...node, arguments: node.arguments.filter(({ name }) => name.value !== 'for') }
          : undefined,
    }),
  );
}

async function validateWithApollo(sdl: string, log: Log): Promise<void> {
  // Unless this is set, the constructor probes cloud metadata addresses and reports to Apollo.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const gateway = new ApolloGateway({
    supergraphSdl: withoutAddedPurposes(sdl),
    validateSupergraph: true,
    logger: log.child({}, { level: log.isLevelEnabled('error') ? 'error' : 'silent' }),
  });
  await gateway.load();
}

function routingUrl(name: string, text: string): URL {
  const url = URL.parse(text);
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new Error(`the subgraph "${name}" has no http or https URL`);
}

/** Loads a composed supergraph, or says why it cannot be served. */
export async function loadSupergraph(sdl: string, log: Log): Promise<LoadedSupergraph> {
  try {
    const federated = buildSupergraph(sdl, { validate: false });
    await validateWithApollo(sdl, log);
    const apiSchema = clientSchemaOf(federated);
    assertValidSchema(apiSchema);
    return {
      sdl,
      apiSchema,
      supergraphSchema: federated.schema.toGraphQLJSSchema(),
      federated,
      costHints: readCostHints(federated.schema),
      accessRules: readAccessRules(federated.schema),
      interfaceObjects: interfaceObjectsOf(federated.schema),
      overrideLabels: overrideLabelsOf(federated.schema),
      subgraphs: federated.subgraphsMetadata().map(({ name, url }) => ({ name, url: routingUrl(name, url) })),
    };
  } catch (error) {
    throw new Failure(
      `It is not a supergraph that can be served: ${reasonOf(error).replaceAll(/\s+/g, ' ').slice(0, 500)}`,
    );
  }
}
