import { Failure } from '@orrery/runtime/failure';
import type { Environment } from '@orrery/runtime/settings';
import { listSubgraphs, type SchemaSource } from './list-subgraphs.ts';

export interface SubgraphConfig {
  readonly name: string;
  readonly routingUrl: string;
  /** A variable of its URL that is not set, so that a default stands in. */
  readonly unsetVariable?: string | undefined;
  readonly schema: SchemaSource;
}

/** The subgraphs that a `supergraph.yaml` lists, with every variable expanded. */
export function readSupergraphConfig(
  file: string,
  env: Environment,
  warn?: (warning: string) => void,
): SubgraphConfig[] {
  const problems = new Set<string>();
  function attempt<Value>(read: (env: Environment) => Value): Value | undefined {
    try {
      return read(env);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      problems.add(error.message);
      return undefined;
    }
  }

  const subgraphs = listSubgraphs(file, warn).flatMap(({ name, urlVariables, ...entry }) => {
    const [routingUrl, schema] = [attempt(entry.routingUrl), attempt(entry.schema)];
    const unsetVariable = urlVariables.find((variable) => !env[variable]);
    return routingUrl && schema ? { name, routingUrl, unsetVariable, schema } : [];
  });
  if (problems.size > 0) throw new Failure([...problems].join('\n'));
  if (subgraphs.length === 0)
    throw new Failure(`${file} must list at least one subgraph. "orrery new NAME" adds one.`);
  return subgraphs;
}
