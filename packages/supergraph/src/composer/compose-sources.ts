import { composeServices } from '@apollo/composition';
import type { CoreFeature } from '@apollo/federation-internals';
import { declareOneOf } from '@orrery/runtime/one-of';
import { GraphQLError, Kind, parse, visit, type ASTNode, type DocumentNode } from 'graphql';
import { CompositionFailure, describeError } from './composition-failure.ts';
import type { SubgraphConfig } from './config/read-config.ts';
import { describeUnsupported, unsupportedFeatures } from './features.ts';
import { printGuardNotes } from './guard-notes.ts';
import { loadSchema } from './load-schema.ts';
import { withOneOf } from './one-of.ts';

/** Points at where the subgraphs use a feature's directive, or link to it. */
function unsupportedError(feature: CoreFeature, documents: Iterable<DocumentNode>): GraphQLError {
  const nodes: ASTNode[] = [];
  for (const document of documents) {
    visit(document, {
      Directive(node): void {
        const isLink = node.arguments?.some(
          ({ value }) => value.kind === Kind.STRING && value.value.startsWith(feature.url.identity),
        );
        if (isLink || node.name.value.split('__').includes(feature.url.name)) nodes.push(node);
      },
    });
  }
  return new GraphQLError(describeUnsupported(feature), { nodes });
}

/** The standard supergraph SDL. The same schemas and URLs give the same text, in whatever order they are listed. */
export async function composeSupergraph(subgraphs: readonly SubgraphConfig[]): Promise<string> {
  const loaded = await Promise.all(
    subgraphs.map(async (subgraph) => ({ ...subgraph, source: await loadSchema(subgraph) })),
  );
  const documents = new Map<string, DocumentNode>();
  const syntaxErrors = [];
  for (const { name, source } of loaded) {
    try {
      documents.set(name, parse(source));
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      syntaxErrors.push({
        message: error.message,
        places: [{ subgraph: name, file: source.name, line: error.locations?.[0]?.line ?? 1 }],
      });
    }
  }
  if (syntaxErrors.length > 0) throw new CompositionFailure(syntaxErrors);

  const urls = new Map(subgraphs.map(({ name, routingUrl }) => [name, routingUrl]));
  const result = composeServices(
    Array.from(documents, ([name, typeDefs]) => ({
      name,
      url: urls.get(name),
      typeDefs: declareOneOf(typeDefs),
    })),
  );
  const failure = (errors: readonly GraphQLError[]): CompositionFailure =>
    new CompositionFailure(errors.map((error) => describeError(error, documents)));
  if (result.errors) throw failure(result.errors);
  const unsupported = unsupportedFeatures(result.schema);
  if (unsupported.length > 0)
    throw failure(unsupported.map((feature) => unsupportedError(feature, documents.values())));
  try {
    return `${withOneOf(result, documents.values())}\n${printGuardNotes(documents)}`;
  } catch (error) {
    throw error instanceof GraphQLError ? failure([error]) : error;
  }
}
