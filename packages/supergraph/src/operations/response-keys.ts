import { Kind, type DocumentNode, type FieldNode, type SelectionSetNode } from 'graphql';

export const keyOf = ({ alias, name }: FieldNode): string => (alias ?? name).value;

/** The fields that some selections have, through any fragment. */
export function fieldsIn(
  sets: readonly (SelectionSetNode | undefined)[],
  { definitions }: DocumentNode,
): FieldNode[] {
  const reached = new Set(sets);
  const fields: FieldNode[] = [];
  for (const set of reached) {
    for (const node of set?.selections ?? []) {
      if (node.kind === Kind.FIELD) fields.push(node);
      else if (node.kind === Kind.INLINE_FRAGMENT) reached.add(node.selectionSet);
      else
        for (const each of definitions)
          if (each.kind === Kind.FRAGMENT_DEFINITION && each.name.value === node.name.value)
            reached.add(each.selectionSet);
    }
  }
  return fields;
}

/** The fields that are at a path of response keys. */
export function fieldsAt(
  root: SelectionSetNode,
  path: readonly string[],
  document: DocumentNode,
): FieldNode[] {
  let [sets, fields]: [(SelectionSetNode | undefined)[], FieldNode[]] = [[root], []];
  for (const key of path) {
    fields = fieldsIn(sets, document).filter((field) => keyOf(field) === key);
    sets = fields.map(({ selectionSet }) => selectionSet);
  }
  return fields;
}
