import { createAdmission } from '../admission/admit.ts';
import { createExecutor } from '../execution/execute.ts';
import { createPlanner } from '../planning/planner.ts';
import { createSubgraphClient, type ClientOptions } from '../subgraphs/subgraph-client.ts';
import type { StreamingGraph } from '../subscriptions/binding.ts';
import { loadSupergraph, type LoadedSupergraph } from '../supergraph/load-supergraph.ts';

/** One supergraph and all that is derived from it. A reload makes a new one, and a request stays with its own. */
export interface Graph extends StreamingGraph {
  readonly supergraph: LoadedSupergraph;
}

export async function loadGraph(
  sdl: string,
  options: ClientOptions,
  previous: Graph | undefined,
): Promise<Graph> {
  const supergraph = await loadSupergraph(sdl, options.log);
  const clients = new Map(
    supergraph.subgraphs.map(({ name, url }) => {
      // A subgraph that has not moved keeps its circuit breaker.
      const kept = previous?.clients.get(name);
      return [name, kept?.url.href === url.href ? kept : createSubgraphClient(name, url, options)];
    }),
  );
  const planner = createPlanner(supergraph);
  const admit = createAdmission(supergraph, planner, options.settings);
  const execute = createExecutor(supergraph, planner.names, clients, options.settings);
  return { supergraph, clients, admit, execute };
}
