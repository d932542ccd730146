import type { FetchNode, FlattenNode, PlanNode } from '@apollo/query-planner';

/** One call for the entities at several places of the tree. */
export interface JointNode {
  readonly kind: 'Joint';
  readonly paths: readonly FlattenNode['path'][];
  readonly node: FetchNode;
}

export type Step =
  | PlanNode
  | JointNode
  | { readonly kind: 'Sequence' | 'Parallel'; readonly nodes: readonly Step[] };

function asJoint(step: Step | undefined): JointNode | undefined {
  if (step?.kind === 'Joint') return step;
  const isForEntities = step?.kind === 'Flatten' && step.node.kind === 'Fetch' && step.node.requires;
  return isForEntities && step.node.kind === 'Fetch'
    ? { kind: 'Joint', paths: [step.path], node: step.node }
    : undefined;
}

/** What a call asks, without the name that the planner numbers it by. */
function questionOf({ node }: JointNode): string {
  const { operation, operationName = '' } = node;
  return JSON.stringify({
    ...node,
    operation: operation.replace(operationName, ''),
    operationName: undefined,
  });
}

/** What the calls that a step ends with ask. */
function lastQuestions(step: Step | undefined): string[] {
  const joint = asJoint(step);
  if (joint) return [questionOf(joint)];
  if (step?.kind === 'Sequence') return lastQuestions(step.nodes.at(-1));
  const nodes: readonly Step[] = step?.kind === 'Parallel' ? step.nodes : [];
  return nodes.flatMap(lastQuestions);
}

/** The step with `call` added to one of the calls that it ends with, or undefined if none asks the same. */
function addAtEnd(step: Step, call: JointNode): Step | undefined {
  const joint = asJoint(step);
  if (joint)
    return questionOf(joint) === questionOf(call)
      ? { ...joint, paths: [...joint.paths, ...call.paths] }
      : undefined;
  if (step.kind !== 'Sequence' && step.kind !== 'Parallel') return undefined;
  const nodes: readonly Step[] = step.nodes;
  for (const [index, node] of nodes.entries()) {
    const extended = (step.kind === 'Parallel' || index === nodes.length - 1) && addAtEnd(node, call);
    if (extended) return { kind: step.kind, nodes: nodes.with(index, extended) };
  }
  return undefined;
}

/**
 * Among parallel branches, one that is a single call joins a sibling's last call if both ask the same: the
 * authors of articles wait for the authors of their comments. Nothing ends later, and there is one call fewer.
 */
export function joinCalls(branches: readonly Step[]): Step[] {
  const kept = branches.filter((branch) => !asJoint(branch));
  const hosts = new Map<string, number>();
  for (const [index, branch] of kept.entries())
    for (const question of lastQuestions(branch)) if (!hosts.has(question)) hosts.set(question, index);
  const calls = branches.flatMap((branch) => asJoint(branch) ?? []);
  for (const [question, [first, ...others]] of Map.groupBy(calls, questionOf)) {
    if (!first) continue;
    const call = { ...first, paths: [first, ...others].flatMap(({ paths }) => paths) };
    const index = hosts.get(question) ?? -1;
    const host = kept[index];
    if (host) kept[index] = addAtEnd(host, call) ?? host;
    else kept.push(call);
  }
  return kept;
}
