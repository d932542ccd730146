import {
  Kind,
  OperationTypeNode,
  visit,
  type DirectiveNode,
  type SelectionSetNode,
  type ValueNode,
} from 'graphql';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import { responseKey } from './nodes.ts';
import type { ValidOperation } from './valid-operation.ts';

export const isDefer = ({ name }: DirectiveNode): boolean => name.value === 'defer';

export const isCondition = ({ name }: DirectiveNode): boolean =>
  name.value === 'skip' || name.value === 'include';

export function argumentOf(directive: DirectiveNode, name: string): ValueNode | undefined {
  return directive.arguments?.find((argument) => argument.name.value === name)?.value;
}

/** A mutation's field runs at its first mention that is not skipped. So with several, conditions decide the order. */
function repeatsMutation({ definition, fragments }: ValidOperation): boolean {
  const seen = new Set<string>();
  const isSeen = (key: string): boolean => seen.size === seen.add(key).size;
  const repeats = (set: SelectionSetNode | undefined): boolean =>
    (set?.selections ?? []).some((node) => {
      if (node.kind === Kind.FIELD) return node.name.value !== '__typename' && isSeen(responseKey(node));
      if (node.kind === Kind.INLINE_FRAGMENT) return repeats(node.selectionSet);
      return isSeen(`...${node.name.value}`) || repeats(fragments.get(node.name.value)?.selectionSet);
    });
  return definition.operation === OperationTypeNode.MUTATION && repeats(definition.selectionSet);
}

/**
 * The variables that change the shape of a query plan, so that there is one for each of their settings: those of
 * `@defer`. One plan serves every setting of `@skip` and `@include`.
 */
export function switchesIn(operation: ValidOperation): { switches: string[]; hasDefers: boolean } {
  const names = new Set<string>();
  const decidesOrder = repeatsMutation(operation);
  let hasDefers = false;
  visit(operation.document, {
    Directive(node): void {
      const condition = (isDefer(node) || (decidesOrder && isCondition(node))) && argumentOf(node, 'if');
      if (condition && condition.kind === Kind.VARIABLE) names.add(condition.name.value);
      hasDefers ||= isDefer(node);
    },
  });
  return { switches: [...names], hasDefers };
}

/** Undefined unless it is a literal or a switch. */
export function conditionOf(directive: DirectiveNode, switches: DataObject): unknown {
  const condition = argumentOf(directive, 'if');
  if (condition?.kind !== Kind.VARIABLE)
    return condition?.kind === Kind.BOOLEAN ? condition.value : undefined;
  return Object.hasOwn(switches, condition.name.value) ? switches[condition.name.value] : undefined;
}
