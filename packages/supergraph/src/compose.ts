import { inComposer } from './composer/in-composer.ts';
import { CompositionFailure } from './composition-failure.ts';
import type { SubgraphConfig } from './config/read-config.ts';
import { loadSchema } from './load-schema.ts';

/** The standard supergraph SDL. The same schemas and URLs give the same text, in whatever order they are listed. */
export async function composeSupergraph(
  subgraphs: readonly SubgraphConfig[],
  warn?: (message: string) => void,
): Promise<string> {
  const sources = await Promise.all(
    subgraphs.map(async (subgraph) => {
      const { body: sdl, name: origin } = await loadSchema(subgraph);
      return { name: subgraph.name, url: subgraph.routingUrl, sdl, origin };
    }),
  );
  const composed = await inComposer('composeSources', sources);
  if (Array.isArray(composed)) throw new CompositionFailure(composed);
  for (const message of composed.warnings) warn?.(message);
  return composed.sdl;
}
