import type { FetchNode } from '@apollo/query-planner';
import {
  getOperationAST,
  Kind,
  print,
  stripIgnoredCharacters,
  visit,
  type DocumentNode,
  type FieldNode,
  type SelectionSetNode,
} from 'graphql';

function fieldsIn(set: SelectionSetNode | undefined, type: string): [FieldNode, string][] {
  return (set?.selections ?? []).flatMap((node): [FieldNode, string][] => {
    if (node.kind === Kind.FRAGMENT_SPREAD) return [];
    if (node.kind === Kind.INLINE_FRAGMENT)
      return fieldsIn(node.selectionSet, node.typeCondition?.name.value ?? type);
    return node.name.value === '_entities' ? fieldsIn(node.selectionSet, type) : [[node, type]];
  });
}

/** The fields that a call asks of the root or of its entities, each with the name of its type if the call gives one. */
export function topFields(call: DocumentNode): [FieldNode, string][] {
  return fieldsIn(getOperationAST(call)?.selectionSet, '');
}

/** The call with only some of its top fields, and the variables that those use. */
export function keepFields(fetch: FetchNode, call: DocumentNode, kept: readonly FieldNode[]): FetchNode {
  const leftOut = new Set(topFields(call).map(([node]) => node)).difference(new Set(kept));
  const smaller = visit(call, {
    InlineFragment: { leave: ({ selectionSet }) => (selectionSet.selections.length > 0 ? undefined : null) },
    Field: (node) => (leftOut.has(node) ? null : undefined),
  });
  const used = new Set<string>();
  visit(smaller, { VariableDefinition: () => false, Variable: ({ name }) => void used.add(name.value) });
  const valid = visit(smaller, {
    VariableDefinition: ({ variable }) => (used.has(variable.name.value) ? false : null),
  });
  return {
    ...fetch,
    operation: stripIgnoredCharacters(print(valid)),
    variableUsages: fetch.variableUsages?.filter((name) => used.has(name)),
    contextRewrites: fetch.contextRewrites?.filter(({ renameKeyTo }) => used.has(renameKeyTo)),
  };
}
