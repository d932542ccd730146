import type { FetchNode, PlanNode, ResponsePath, SubscriptionNode } from '@apollo/query-planner';

export type Plan = PlanNode | SubscriptionNode | undefined;

function childrenOf(node: Plan): Plan[] {
  switch (node?.kind) {
    case 'Sequence':
    case 'Parallel':
      return node.nodes;
    case 'Flatten':
      return [node.node];

    case 'Defer':
      return [node.primary.node, ...node.deferred.map((part) => part.node)];
    case 'Subscription':
      return [node.primary, node.rest];
    default:
      return [];
  }
}

export function nodesOf(plan: Plan): NonNullable<Plan>[] {
  return plan ? [plan, ...childrenOf(plan).flatMap(nodesOf)] : [];
}

export function fetchesOf(plan: Plan): FetchNode[] {
  return nodesOf(plan).filter((node) => node.kind === 'Fetch');
}

/** The ids of the calls that deferred ones wait for. */
export function callIdsOf(plan: Plan): string[] {
  return fetchesOf(plan).flatMap(({ id }) => id ?? []);
}

/** `change` also gets the keys that lead to the call's objects. */
export function mapFetches(
  node: PlanNode,
  change: (fetch: FetchNode, at: ResponsePath) => PlanNode,
  at: ResponsePath = [],
): PlanNode {
  const map = (child: PlanNode | undefined): PlanNode | undefined => child && mapFetches(child, change, at);
  switch (node.kind) {
    case 'Fetch':
      return change(node, at);
    case 'Flatten':
      return { ...node, node: mapFetches(node.node, change, [...at, ...node.path]) };
    case 'Condition':
      throw new Error('Conditions are decided before planning');
    case 'Defer':
      return {
        ...node,
        primary: { node: map(node.primary.node) },
        deferred: node.deferred.map((part) => ({ ...part, node: map(part.node) })),
      };
    default:
      return { ...node, nodes: node.nodes.map((child) => mapFetches(child, change, at)) };
  }
}

/** The same for a whole plan, where each call stays one call. */
export function mapCalls(plan: Plan, change: (fetch: FetchNode, at: ResponsePath) => FetchNode): Plan {
  if (plan?.kind !== 'Subscription') return plan && mapFetches(plan, change);
  return { ...plan, primary: change(plan.primary, []), rest: plan.rest && mapFetches(plan.rest, change) };
}
