import { Kind, visit, type DefinitionNode, type DocumentNode, type FragmentDefinitionNode } from 'graphql';

export type Fragments = ReadonlyMap<string, FragmentDefinitionNode>;

export function fragmentsOf({ definitions }: DocumentNode): Fragments {
  return new Map(
    definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node]),
  );
}

/** An operation and the fragments that it uses. Of two fragments with one name, that in the earlier scope counts. */
export function withFragments(
  operation: DefinitionNode,
  scopes: readonly ReadonlyMap<string, DefinitionNode>[],
): DocumentNode {
  const definitions = new Set([operation]);
  for (const definition of definitions) {
    visit(definition, {
      FragmentSpread({ name }): void {
        const fragment = scopes.find((scope) => scope.has(name.value))?.get(name.value);
        if (fragment) definitions.add(fragment);
      },
    });
  }
  return { kind: Kind.DOCUMENT, definitions: [...definitions] };
}
