import { composeServices } from '@apollo/composition';
import { Failure } from '@orrery/runtime/failure';
import { GraphQLError, parse } from 'graphql';
import type { SubgraphConfig } from './config.ts';
import { loadSchema } from './load-schema.ts';

/** The standard supergraph SDL. The same schemas and URLs give the same text, in whatever order they are listed. */
export async function composeSupergraph(subgraphs: readonly SubgraphConfig[]): Promise<string> {
  const services = await Promise.all(
    subgraphs.map(async (subgraph) => {
      const source = await loadSchema(subgraph);
      try {
        return { name: subgraph.name, url: subgraph.routingUrl, typeDefs: parse(source) };
      } catch (error) {
        if (!(error instanceof GraphQLError)) throw error;
        throw new Failure(
          `[${subgraph.name}] ${source.name}:${error.locations?.[0]?.line}: ${error.message}`,
        );
      }
    }),
  );
  const result = composeServices(services);
  if (result.errors) throw new Failure(result.errors.map((error) => error.message).join('\n'));
  return `${result.supergraphSdl}\n`;
}
