import {
  Kind,
  OperationTypeNode,
  type DirectiveNode,
  type SelectionNode,
  type SelectionSetNode,
  type ValueNode,
} from 'graphql';
import { nameNode, setOf } from './nodes.ts';
import type { Choices } from './protocol.ts';
import { argumentOf, conditionOf, isDefer } from './switches.ts';
import type { ValidOperation } from './valid-operation.ts';

export interface Inlined {
  readonly selectionSet: SelectionSetNode;
  /** Each `@defer` that is left is labelled with its index here, which holds the client's own label. */
  readonly labels: readonly (ValueNode | undefined)[];
}

/** The label that `inlineFragments` gave a deferred fragment. */
export function deferIdOf({ directives }: SelectionNode): string | undefined {
  const defer = directives?.find(isDefer);
  const label = defer && argumentOf(defer, 'label');
  return label?.kind === Kind.STRING ? label.value : undefined;
}

/**
 * An operation's selections with each fragment written out where it is used, so that every selection has one
 * place in the response. The limit on selections counts them this way too.
 */
export function inlineFragments(
  { definition, fragments }: ValidOperation,
  { switches, takesParts }: Choices,
): Inlined {
  const labels: (ValueNode | undefined)[] = [];

  // A subscription's events always come whole.
  const hasParts = takesParts && definition.operation !== OperationTypeNode.SUBSCRIPTION;

  function relabel(directive: DirectiveNode): DirectiveNode {
    const value = String(labels.push(argumentOf(directive, 'label')) - 1);
    return {
      ...directive,
      arguments: [{ kind: Kind.ARGUMENT, name: nameNode('label'), value: { kind: Kind.STRING, value } }],
    };
  }

  function inline({ selections }: SelectionSetNode, mayDefer: boolean): SelectionSetNode {
    return setOf(
      selections.flatMap((node): SelectionNode | [] => {
        if (node.kind === Kind.FIELD)
          return node.selectionSet ? { ...node, selectionSet: inline(node.selectionSet, hasParts) } : node;
        const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
        if (!fragment) return [];
        return {
          kind: Kind.INLINE_FRAGMENT,
          typeCondition: fragment.typeCondition,
          directives: node.directives?.flatMap((directive) => {
            if (!isDefer(directive)) return directive;
            return mayDefer && conditionOf(directive, switches) !== false ? relabel(directive) : [];
          }),
          selectionSet: inline(fragment.selectionSet, mayDefer),
        };
      }),
    );
  }

  // A mutation's own fields run in turn, so none of them can be left for later.
  return {
    selectionSet: inline(
      definition.selectionSet,
      hasParts && definition.operation === OperationTypeNode.QUERY,
    ),
    labels,
  };
}
