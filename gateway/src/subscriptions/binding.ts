import type { StreamRequest } from '@orrery/runtime';
import { GraphQLError } from 'graphql';
import type { Admit } from '../admission/admit.ts';
import type { Executor } from '../execution/execute.ts';
import { callVariables } from '../planning/call-variables.ts';
import { isWanted } from '../planning/conditions.ts';
import type { Admitted } from '../planning/operation.ts';
import { rootFields } from '../planning/root-fields.ts';
import type { SubgraphClient } from '../subgraphs/subgraph-client.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';

/** What a subscription needs of the supergraph that serves it. */
export interface StreamingGraph {
  /** Tells it from the others that this process has served. */
  readonly id: number;
  readonly supergraph: LoadedSupergraph;
  readonly clients: ReadonlyMap<string, SubgraphClient>;
  readonly admit: Admit;
  readonly executor: Executor;
}

/** A subscription as one supergraph plans it. */
export interface Binding {
  readonly graph: StreamingGraph;
  readonly admitted: Admitted;
  /** The subgraph that owns the root field, and what it is asked. */
  readonly client: SubgraphClient;
  readonly request: StreamRequest;
}

function requireAllowed({ apiSchema }: LoadedSupergraph, admitted: Admitted): void {
  for (const [key, name] of rootFields(apiSchema, admitted)) {
    const refusal = admitted.refusalAt(`${apiSchema.getSubscriptionType()?.name}.${name}`);
    if (refusal) throw new GraphQLError(refusal.message, { path: [key], originalError: refusal });
  }
}

/** Undefined if there is nothing to subscribe to, as when the root field is skipped. It throws if that is refused. */
export function bind(graph: StreamingGraph, admitted: Admitted): Binding | undefined {
  requireAllowed(graph.supergraph, admitted);
  const { plan } = admitted.operation;
  const variables = callVariables(admitted);
  if (plan?.kind !== 'Subscription' || !isWanted(plan.primary, variables)) return undefined;
  const { serviceName: subgraph, operation: query, variableUsages = [] } = plan.primary;
  const client = graph.clients.get(subgraph);
  const used = Object.entries(variables).filter(([name]) => variableUsages.includes(name));
  return client && { graph, admitted, client, request: { query, variables: Object.fromEntries(used) } };
}
