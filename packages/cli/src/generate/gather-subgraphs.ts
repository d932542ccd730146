import { existsSync } from 'node:fs';
import { Failure } from '@orrery/runtime/failure';
import type { Environment } from '@orrery/runtime/settings';
import type { ListedSubgraph, SchemaSource, SubgraphConfig } from '@orrery/supergraph/config';
import { askOrRecall, savedSchemaFile } from '../project/saved-schemas.ts';
import { warning } from '../terminal.ts';

/** The subgraph's address under these settings. A variable that has no value gives one that can never resolve. */
export function addressOf(
  { name, routingUrl, urlVariables }: ListedSubgraph,
  env: Environment,
): Omit<SubgraphConfig, 'schema'> {
  const unsetVariable = urlVariables.find((variable) => !env[variable]);
  try {
    return { name, routingUrl: routingUrl(env), unsetVariable };
  } catch (error) {
    if (!unsetVariable) throw error;
    return { name, routingUrl: unknownUrl, unsetVariable };
  }
}

export const unknownUrl = 'http://unknown.invalid/graphql';

async function schemaOf(
  config: string,
  subgraph: ListedSubgraph,
  preferSaved: boolean,
): Promise<SchemaSource | undefined> {
  const { name, isAsked, schema } = subgraph;
  if (!isAsked) return schema(process.env);
  const file = savedSchemaFile(config, name);
  if (preferSaved && existsSync(file)) return { file };
  return askOrRecall(config, name, () => schema(process.env)).catch((error: unknown) => {
    if (!(error instanceof Failure)) throw error;
    warning(`${name} is left out until it can be asked for its schema once. ${error.message}`);
    return undefined;
  });
}

/**
 * The subgraphs for generating from, which has to work offline and give the same on every machine: addresses are
 * the defaults, and another team's subgraph that is out of reach has its saved schema.
 */
export async function gatherSubgraphs(
  config: string,
  listed: readonly ListedSubgraph[],
  { preferSaved }: { preferSaved: boolean },
): Promise<SubgraphConfig[]> {
  const gathered = await Promise.all(
    listed.map(async (subgraph) => {
      const schema = await schemaOf(config, subgraph, preferSaved);
      return schema ? { ...addressOf(subgraph, {}), schema } : [];
    }),
  );
  return gathered.flat();
}
