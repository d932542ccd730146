import { composeServices } from '@apollo/composition';
import { GraphQLError, parse, type DocumentNode } from 'graphql';
import { CompositionFailure, describeError } from './composition-failure.ts';
import type { SubgraphConfig } from './config.ts';
import { loadSchema } from './load-schema.ts';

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
    Array.from(documents, ([name, typeDefs]) => ({ name, url: urls.get(name), typeDefs })),
  );
  if (result.errors)
    throw new CompositionFailure(result.errors.map((error) => describeError(error, documents)));
  return `${result.supergraphSdl}\n`;
}
