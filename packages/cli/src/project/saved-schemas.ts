import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { reasonOf } from '@orrery/runtime/failure';
import type { SchemaSource, SubgraphConfig } from '@orrery/supergraph/config';
import { warning } from '../terminal.ts';

/** Where `generate` keeps the schema of a subgraph that has to be asked for it. */
export function savedSchemaFile(config: string, name: string): string {
  return join(dirname(config), 'schemas', `${encodeURIComponent(name)}.graphql`);
}

/** Asks a subgraph for its schema. If that fails, a saved copy stands in, with a warning. */
export async function askOrRecall(
  config: string,
  name: string,
  source: () => SchemaSource,
): Promise<SchemaSource> {
  try {
    const { loadSchema } = await import('@orrery/supergraph');
    const { body, name: origin } = await loadSchema({ name, schema: source() });
    return { sdl: body, origin };
  } catch (error) {
    const file = savedSchemaFile(config, name);
    if (!existsSync(file)) throw error;
    warning(`using the saved schema of ${name}. ${reasonOf(error)}`);
    return { file };
  }
}

export function withAskedSchemas(
  config: string,
  subgraphs: readonly SubgraphConfig[],
): Promise<SubgraphConfig[]> {
  return Promise.all(
    subgraphs.map(async ({ schema, ...subgraph }) => ({
      ...subgraph,
      schema: 'url' in schema ? await askOrRecall(config, subgraph.name, () => schema) : schema,
    })),
  );
}
