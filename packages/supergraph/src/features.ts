import {
  buildSchemaFromAST,
  defaultPrintOptions,
  printDirectiveDefinition,
  printSchema,
  DEFAULT_SUPPORTED_SUPERGRAPH_FEATURES,
  Supergraph,
  type CoreFeature,
  type Schema,
} from '@apollo/federation-internals';
import { parse, type DocumentNode } from 'graphql';

/** The features that Orrery's gateway implements and Apollo's does not. */
const addedFeatures: ReadonlySet<string> = new Set(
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

/**
 * Reads a supergraph, and refuses by name any feature that the gateway could not honour. As in Apollo Gateway in
 * production, the subgraphs' schemas that it implies are not validated again: composition has done that.
 */
export function buildSupergraph(sdl: string, { validate = true } = {}): Supergraph {
  // Locations would keep every token, which is a third of a large graph's memory.
  const document = parse(sdl, { noLocation: true });
  const schema = buildSchemaFromAST(document, { validate: false });
  const unsupported = unsupportedFeatures(schema);
  if (unsupported.length > 0) throw new Error(unsupported.map(describeUnsupported).join(' '));
  if (validate) {
    // Validating would print the schema and parse it again, to get this.
    schema.toAST = (): DocumentNode => document;
    schema.validate();
    Reflect.deleteProperty(schema, 'toAST');
  }
  return new Supergraph(schema, supportedFeatures, false);
}

/** What clients see of a supergraph, with the `@defer` that the gateway adds. */
export function clientSdlOf(supergraph: Supergraph): string {
  const api = supergraph.apiSchema();
  const types = printSchema(api, { ...defaultPrintOptions, mergeTypesAndExtensions: true });
  return `${types}\n\n${printDirectiveDefinition(api.deferDirective())}`;
}
