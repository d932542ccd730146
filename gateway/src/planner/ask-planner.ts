import {
  doTypesOverlap,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isInterfaceType,
  isUnionType,
  Kind,
  visit,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type InlineFragmentNode,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { nameNode, setOf, typename } from './nodes.ts';
import type { Choices } from './operation.ts';
import { needsRealType } from './real-type.ts';
import { safeVariable, type SafeNames } from './safe-names.ts';
import { isCondition, isLeftOut } from './switches.ts';

const onType = ({ name }: GraphQLObjectType, selections: readonly SelectionNode[]): InlineFragmentNode => ({
  kind: Kind.INLINE_FRAGMENT,
  typeCondition: { kind: Kind.NAMED_TYPE, name: nameNode(name) },
  selectionSet: setOf(selections),
});

/** An operation with its fragments inlined, as the planner gets it: under safe names, and without what is skipped or refused. */
export function questionForPlanner(
  { apiSchema: schema, interfaceObjects }: LoadedSupergraph,
  names: SafeNames,
  definition: OperationDefinitionNode,
  { refusalAt, switches }: Choices,
): OperationDefinitionNode {
  function field(node: FieldNode, parent: GraphQLCompositeType): SelectionNode[] {
    const name = node.name.value;
    // Introspection needs no subgraph, and the planner knows an older edition of it.
    if (name === '__schema' || name === '__type') return [];
    if (name === '__typename') return [{ ...node, alias: undefined }];
    if (refusalAt(`${parent.name}.${name}`)) {
      // Some implementations may still give it.
      return (isAbstractType(parent) ? schema.getPossibleTypes(parent) : []).flatMap((type) => {
        const kept = field(node, type);
        return kept.length > 0 ? onType(type, kept) : [];
      });
    }
    const type = getNamedType(isUnionType(parent) ? undefined : parent.getFields()[name]?.type);
    const selectionSet =
      node.selectionSet && isCompositeType(type) ? objectOf(node.selectionSet, type) : undefined;
    return [{ ...node, alias: node.alias && nameNode(names.keyOf(node)), selectionSet }];
  }

  function selectionsOf({ selections }: SelectionSetNode, parent: GraphQLCompositeType): SelectionNode[] {
    return selections.flatMap((node) => {
      if (isLeftOut(node, switches)) return [];
      if (node.kind === Kind.FIELD) return field(node, parent);
      if (node.kind === Kind.FRAGMENT_SPREAD) return [];
      const type = node.typeCondition ? schema.getType(node.typeCondition.name.value) : parent;
      if (!isCompositeType(type) || !(type === parent || doTypesOverlap(schema, type, parent))) return [];
      // On an object, a fragment on one of its interfaces is about that object alone.
      const narrowest = isAbstractType(parent) ? type : parent;
      const kept = selectionsOf(node.selectionSet, narrowest);
      const typeCondition = node.typeCondition && { ...node.typeCondition, name: nameNode(narrowest.name) };
      return kept.length > 0 ? { ...node, typeCondition, selectionSet: setOf(kept) } : [];
    });
  }

  function objectOf(set: SelectionSetNode, type: GraphQLCompositeType): SelectionSetNode {
    const kept = selectionsOf(set, type);
    const asksType =
      isInterfaceType(type) && interfaceObjects.has(type.name)
        ? needsRealType(schema, type, set) || needsRealType(schema, type, setOf(kept))
        : isAbstractType(type);
    return setOf(asksType || kept.length === 0 ? [typename, ...kept] : kept);
  }

  const root = schema.getRootType(definition.operation);
  return visit(
    { ...definition, selectionSet: setOf(root ? selectionsOf(definition.selectionSet, root) : []) },
    {
      Directive: (node) => (isCondition(node) ? null : undefined),
      Variable: { leave: (node) => ({ ...node, name: nameNode(safeVariable(node.name.value)) }) },
    },
  );
}
