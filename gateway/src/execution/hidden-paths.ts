import {
  getNamedType,
  isAbstractType,
  Kind,
  type FieldNode,
  type GraphQLNamedType,
  type SelectionSetNode,
} from 'graphql';
import type { ValidOperation } from '../planning/valid-operation.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';

/** How many steps of an error's path a contract's client may see. Subgraphs are also asked for hidden keys and `@requires` fields. */
export function visibleSteps(
  { apiSchema: schema, hiddenFields }: LoadedSupergraph,
  { definition, fragments }: ValidOperation,
  path: readonly (string | number)[],
): number {
  function fieldsIn(sets: readonly (SelectionSetNode | undefined)[]): FieldNode[] {
    const [reached, fields]: [Set<SelectionSetNode | undefined>, FieldNode[]] = [new Set(sets), []];
    for (const set of reached)
      for (const node of set?.selections ?? [])
        if (node.kind === Kind.FIELD) fields.push(node);
        else
          reached.add(
            (node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node)?.selectionSet,
          );
    return fields;
  }

  let types: GraphQLNamedType[] = [schema.getRootType(definition.operation) ?? []].flat();
  let sets: (SelectionSetNode | undefined)[] = [definition.selectionSet];
  for (const [index, key] of path.entries()) {
    if (typeof key === 'number') continue;
    const selected = fieldsIn(sets).filter(({ alias, name }) => (alias ?? name).value === key);
    const names = selected.length > 0 ? selected.map(({ name }) => name.value) : [key];
    const fields = types.flatMap((type) =>
      names.flatMap((name) => ('getFields' in type && type.getFields()[name]) || []),
    );
    // An alias can have the name of a hidden field.
    const mayBeHidden =
      !selected.some(({ alias }) => !alias) && types.some(({ name }) => hiddenFields?.has(`${name}.${key}`));
    if (mayBeHidden || fields.length + selected.length === 0) return index;
    const named = fields.map(({ type }) => getNamedType(type));
    types = [
      ...new Set(
        named.flatMap((type): GraphQLNamedType[] => [
          type,
          ...(isAbstractType(type) ? schema.getPossibleTypes(type) : []),
        ]),
      ),
    ];
    sets = selected.map(({ selectionSet }) => selectionSet);
  }
  return path.length;
}
