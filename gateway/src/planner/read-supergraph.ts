import type { Schema, Supergraph } from '@apollo/federation-internals';
import { applyContract } from '@orrery/supergraph/apply-contract';
import type { Contract } from '@orrery/supergraph/contract';
import { readCostHints } from '@orrery/supergraph/cost-hints';
import { buildSupergraph, clientSdlOf } from '@orrery/supergraph/features';
import { assertValidSchema, buildSchema, type GraphQLSchema } from 'graphql';
import type { Subtypes, SupergraphFacts } from '../supergraph/facts.ts';
import { readAccessRules } from './access-rules.ts';
import { entityMap, onlyVisible } from './entity-map.ts';
import { fieldsOf, interfaceObjectsOf, overrideLabelsOf } from './joins.ts';

export interface ReadSupergraph {
  readonly sdl: string;
  readonly facts: SupergraphFacts;
  /** What clients see. */
  readonly apiSchema: GraphQLSchema;
  /** In the form that Apollo's planner takes. */
  readonly federated: Supergraph;
}

function routingUrl(name: string, text: string): string {
  const url = URL.parse(text);
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url.href;
  throw new Error(`the subgraph "${name}" has no http or https URL`);
}

function subtypesOf(schema: Schema): Subtypes {
  const below = [
    ...schema.interfaceTypes().map((type) => [type.name, type.allImplementations()] as const),
    ...schema.unionTypes().map((type) => [type.name, type.types()] as const),
  ];
  return new Map(below.map(([name, types]) => [name, types.map((type) => type.name)]));
}

/** Reads and validates a composed supergraph, or throws the reason why it cannot be served. */
export function readSupergraph(sdl: string, contract?: Contract): ReadSupergraph {
  const federated = buildSupergraph(sdl);
  const { schema } = federated;
  // Apollo's planner keeps the whole graph, so what a contract hides still joins.
  const part = contract && applyContract(federated, contract);
  const apiSdl = part?.sdl ?? clientSdlOf(federated);
  const apiSchema = buildSchema(apiSdl, { noLocation: true, assumeValidSDL: true });
  assertValidSchema(apiSchema);
  const facts: SupergraphFacts = {
    apiSdl,
    unusedTags: part?.unusedTags ?? [],
    hiddenFields: part?.hiddenFields,
    costHints: readCostHints(schema),
    accessRules: readAccessRules(schema),
    subtypes: subtypesOf(schema),
    fieldNames: new Set(fieldsOf(schema).map(({ name }) => name)),
    interfaceObjects: interfaceObjectsOf(schema),
    overrideLabels: overrideLabelsOf(schema),
    entities: contract ? onlyVisible(entityMap(schema), apiSchema) : entityMap(schema),
    subgraphs: federated.subgraphsMetadata().map(({ name, url }) => ({ name, url: routingUrl(name, url) })),
  };
  return { sdl, facts, apiSchema, federated };
}
