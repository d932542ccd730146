import { Kind, type SelectionSetNode } from 'graphql';
import type { ResponsePart } from './deferred-parts.ts';
import type { PlannedOperation } from './operation.ts';
import { fetchesOf } from './plan-nodes.ts';

/** Measured on the operations of `bench:large`, once each has run and been compiled to closures. */
const bytesOf = { plan: 3000, call: 3000, selection: 500 };

function selectionsIn(set: SelectionSetNode | undefined): number {
  return (set?.selections ?? []).reduce(
    (sum, node) => sum + 1 + (node.kind === Kind.FRAGMENT_SPREAD ? 0 : selectionsIn(node.selectionSet)),
    0,
  );
}

const selectionsOf = ({ definition, deferred }: ResponsePart): number =>
  deferred.reduce((sum, part) => sum + selectionsOf(part), selectionsIn(definition.selectionSet));

/** About the memory that a cached plan takes, beside its document. */
export function planBytes({ plan, response }: PlannedOperation): number {
  const calls = fetchesOf(plan).reduce((sum, { operation }) => sum + bytesOf.call + operation.length, 0);
  return bytesOf.plan + calls + bytesOf.selection * selectionsOf(response);
}
