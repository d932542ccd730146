import type { StreamRequest } from '@orrery/runtime';
import type { Admit } from '../admission/admit.ts';
import type { Execute } from '../execution/execute.ts';
import type { Admitted } from '../planning/operation.ts';
import { safeVariables } from '../planning/safe-names.ts';
import type { SubgraphClient } from '../subgraphs/subgraph-client.ts';

/** What a subscription needs of the supergraph that serves it. */
export interface StreamingGraph {
  readonly clients: ReadonlyMap<string, SubgraphClient>;
  readonly admit: Admit;
  readonly execute: Execute;
}

/** A subscription as one supergraph plans it. */
export interface Binding {
  readonly graph: StreamingGraph;
  readonly admitted: Admitted;
  /** The subgraph that owns the root field, and what it is asked. */
  readonly subgraph: string;
  readonly url: URL;
  readonly request: StreamRequest;
}

/** Undefined if there is nothing to subscribe to, as when the root field is skipped. */
export function bind(graph: StreamingGraph, admitted: Admitted): Binding | undefined {
  const { plan } = admitted.operation;
  if (plan?.kind !== 'Subscription') return undefined;
  const { serviceName: subgraph, operation: query, variableUsages = [] } = plan.primary;
  const url = graph.clients.get(subgraph)?.url;
  const used = Object.entries(safeVariables(admitted.variables)).filter(([name]) =>
    variableUsages.includes(name),
  );
  return url && { graph, admitted, subgraph, url, request: { query, variables: Object.fromEntries(used) } };
}
