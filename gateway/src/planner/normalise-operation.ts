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
  type GraphQLAbstractType,
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type InlineFragmentNode,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { nameNode, setOf, typename } from '../planning/nodes.ts';
import type { Choices } from '../planning/protocol.ts';
import { needsRealType } from '../planning/real-type.ts';
import { safeVariable, type SafeNames } from '../planning/safe-names.ts';
import { conditionOf, isCondition } from '../planning/switches.ts';
import type { ReadSupergraph } from './read-supergraph.ts';
import type { Explosions, Sources } from './type-explosion.ts';

const onType = (
  { name }: GraphQLCompositeType,
  selections: readonly SelectionNode[],
): InlineFragmentNode => ({
  kind: Kind.INLINE_FRAGMENT,
  typeCondition: { kind: Kind.NAMED_TYPE, name: nameNode(name) },
  selectionSet: setOf(selections),
});

/**
 * An operation with its fragments inlined, as the planner gets it: under safe names, without what is refused or always
 * skipped, and by type where an interface would explode. Conditions on variables are still in it.
 */
export function normaliseOperation(
  { apiSchema: schema, facts: { interfaceObjects, accessRules } }: ReadSupergraph,
  { names, explosions }: { readonly names: SafeNames; readonly explosions: Explosions },
  definition: OperationDefinitionNode,
  { unmet, switches }: Choices,
): OperationDefinitionNode {
  const lacking = new Set(unmet.map((requirement) => JSON.stringify(requirement)));
  const isRefused = (coordinate: string): boolean =>
    lacking.size > 0 && !!accessRules.get(coordinate)?.some((each) => lacking.has(JSON.stringify(each)));

  const isLeftOut = ({ directives = [] }: SelectionNode): boolean =>
    directives.filter(isCondition).some((directive) => {
      const value = conditionOf(directive, switches);
      return value !== undefined && value !== (directive.name.value === 'include');
    });

  function byType(
    parent: GraphQLAbstractType,
    sources: Sources,
    select: (type: GraphQLObjectType) => SelectionNode[],
  ): SelectionNode[] {
    return schema.getPossibleTypes(parent).flatMap((type) => {
      const kept = explosions.canGive(sources, parent.name, type.name) ? select(type) : [];
      return kept.length > 0 ? onType(type, kept) : [];
    });
  }

  function field(node: FieldNode, parent: GraphQLCompositeType, sources: Sources): SelectionNode[] {
    const name = node.name.value;
    // Introspection needs no subgraph, and the planner knows an older edition of it.
    if (name === '__schema' || name === '__type') return [];
    if (name === '__typename') return [{ ...node, alias: undefined }];
    const isGuarded = isRefused(`${parent.name}.${name}`);
    // Some implementations may still give a field that is refused.
    if (isInterfaceType(parent) && (isGuarded || explosions.atField(sources, parent.name, node)))
      return byType(parent, sources, (type) => field(node, type, sources));
    if (isGuarded) return [];
    const type = getNamedType(isUnionType(parent) ? undefined : parent.getFields()[name]?.type);
    const selectionSet =
      node.selectionSet && isCompositeType(type)
        ? objectOf(node.selectionSet, type, explosions.sourcesAfter(sources, parent.name, name))
        : undefined;
    return [{ ...node, alias: node.alias && nameNode(names.keyOf(node)), selectionSet }];
  }

  function fragment(
    node: InlineFragmentNode,
    parent: GraphQLCompositeType,
    sources: Sources,
  ): SelectionNode[] {
    const type = node.typeCondition ? schema.getType(node.typeCondition.name.value) : parent;
    if (!isCompositeType(type) || !(type === parent || doTypesOverlap(schema, type, parent))) return [];
    const on = (narrowest: GraphQLCompositeType, kept: SelectionNode[]): SelectionNode[] =>
      kept.length > 0 ? [{ ...onType(narrowest, kept), directives: node.directives }] : [];

    // A fragment on an interface that the parent implements is about the parent alone.
    if (
      !isAbstractType(parent) ||
      type === parent ||
      (isInterfaceType(type) && isInterfaceType(parent) && schema.isSubType(type, parent))
    )
      return on(parent, selectionsOf(node.selectionSet, parent, sources));
    if (!isAbstractType(type) || !explosions.atFragment(sources, parent.name, type.name))
      return on(type, selectionsOf(node.selectionSet, type, sources));
    const select = (member: GraphQLObjectType): SelectionNode[] =>
      schema.isSubType(type, member) ? selectionsOf(node.selectionSet, member, sources) : [];
    return on(parent, byType(parent, sources, select));
  }

  function selectionsOf(
    { selections }: SelectionSetNode,
    parent: GraphQLCompositeType,
    sources: Sources,
  ): SelectionNode[] {
    return selections.flatMap((node) => {
      if (isLeftOut(node) || node.kind === Kind.FRAGMENT_SPREAD) return [];
      return node.kind === Kind.FIELD ? field(node, parent, sources) : fragment(node, parent, sources);
    });
  }

  function objectOf(set: SelectionSetNode, type: GraphQLCompositeType, sources: Sources): SelectionSetNode {
    const kept = selectionsOf(set, type, sources);
    const asksType =
      isInterfaceType(type) && interfaceObjects.has(type.name)
        ? needsRealType(schema, type, set) || needsRealType(schema, type, setOf(kept))
        : isAbstractType(type);
    return setOf(asksType || kept.length === 0 ? [typename, ...kept] : kept);
  }

  const root = schema.getRootType(definition.operation);
  return visit(
    { ...definition, selectionSet: setOf(root ? selectionsOf(definition.selectionSet, root, []) : []) },
    {
      Directive: (node) =>
        isCondition(node) && conditionOf(node, switches) !== undefined ? null : undefined,
      Variable: { leave: (node) => ({ ...node, name: nameNode(safeVariable(node.name.value)) }) },
    },
  );
}
