import type { StreamRequest } from '@orrery/runtime';
import type { Admitted } from '../admission/admit.ts';
import type { Graph } from '../operate/graph.ts';
import { safeVariables } from '../planning/safe-names.ts';

/** A subscription as one supergraph plans it. */
export interface Binding {
  readonly graph: Graph;
  readonly admitted: Admitted;
  /** The subgraph that owns the root field, and what it is asked. */
  readonly subgraph: string;
  readonly url: URL;
  readonly request: StreamRequest;
}

/** Undefined if there is nothing to subscribe to, as when the root field is skipped. */
export function bind(graph: Graph, admitted: Admitted): Binding | undefined {
  const { plan } = admitted.operation;
  if (plan?.kind !== 'Subscription') return undefined;
  const { serviceName: subgraph, operation: query, variableUsages = [] } = plan.primary;
  const url = graph.clients.get(subgraph)?.url;
  const used = Object.entries(safeVariables(admitted.variables)).filter(([name]) =>
    variableUsages.includes(name),
  );
  return url && { graph, admitted, subgraph, url, request: { query, variables: Object.fromEntries(used) } };
}
