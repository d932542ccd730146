import type { GraphqlServer, Log } from '@orrery/runtime';
import { createAdmission, type Admit } from '../admission/admit.ts';
import { createExecutor, type Execute } from '../execution/execute.ts';
import {
  createSubgraphClient,
  type ClientOptions,
  type SubgraphClient,
} from '../subgraphs/subgraph-client.ts';
import { loadSupergraph, type LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { startApolloServer, type HttpContext, type ServerOptions } from '../transports/apollo-server.ts';

/** One supergraph and all that is derived from it. A reload makes a new one, and a request stays with its own. */
export interface Graph {
  readonly supergraph: LoadedSupergraph;
  readonly clients: ReadonlyMap<string, SubgraphClient>;
  readonly admit: Admit;
  readonly execute: Execute;
  readonly server: GraphqlServer<HttpContext>;
}

export interface GraphOptions extends ClientOptions, ServerOptions {
  readonly log: Log;
}

export async function loadGraph(
  sdl: string,
  options: GraphOptions,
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
  const admit = createAdmission(supergraph, options.settings);
  const execute = createExecutor(supergraph, clients, options.settings);
  const server = await startApolloServer({ supergraph, admit, execute }, options);
  return { supergraph, clients, admit, execute, server };
}
