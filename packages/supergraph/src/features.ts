import {
  buildSchema,
  DEFAULT_SUPPORTED_SUPERGRAPH_FEATURES,
  Supergraph,
  type CoreFeature,
  type Schema,
} from '@apollo/federation-internals';
import { isInputObjectType, type GraphQLSchema } from 'graphql';

/** The features that Orrery's gateway implements and Apollo's does not. */
export const addedFeatures: ReadonlySet<string> = new Set(
  ['authenticated', 'requiresScopes', 'policy', 'context'].map(
    (name) => `https://specs.apollo.dev/${name}/v0.1`,
  ),
);

const supportedFeatures = new Set([...DEFAULT_SUPPORTED_SUPERGRAPH_FEATURES, ...addedFeatures]);

/** A feature that is linked `for` security or execution cannot be ignored. */
export function unsupportedFeatures(supergraph: Schema): CoreFeature[] {
  return [...(supergraph.coreFeatures?.allFeatures() ?? [])].filter(
    ({ purpose, url }) => purpose && !supportedFeatures.has(url.base.toString()),
  );
}

export function describeUnsupported({ url }: CoreFeature): string {
  return `@${url.name} is not supported by the gateway (${url.toString()}).`;
}

/** Reads a supergraph, and refuses by name any feature that the gateway could not honour. */
export function buildSupergraph(sdl: string, { validate = true } = {}): Supergraph {
  const schema = buildSchema(sdl, { validate: false });
  const unsupported = unsupportedFeatures(schema);
  if (unsupported.length > 0) throw new Error(unsupported.map(describeUnsupported).join(' '));
  return new Supergraph(schema, supportedFeatures, validate);
}

/** What clients see of a supergraph, with the `@defer` that the gateway adds. */
export function clientSchemaOf(supergraph: Supergraph): GraphQLSchema {
  const schema = supergraph.apiSchema().toGraphQLJSSchema({ includeDefer: true });
  for (const input of supergraph.schema.inputTypes()) {
    const type = schema.getType(input.name);
    if (isInputObjectType(type)) type.isOneOf = input.hasAppliedDirective('oneOf');
  }
  return schema;
}
