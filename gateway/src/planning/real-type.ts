import {
  isAbstractType,
  Kind,
  type GraphQLInterfaceType,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import { isMarker } from './deferred-parts.ts';

/**
 * Whether an answer depends on which implementation of an interface an object is. A subgraph that has the
 * interface as an `@interfaceObject` does not know that, so the interface's owner would have to be asked.
 */
export function needsRealType(
  schema: GraphQLSchema,
  type: GraphQLInterfaceType,
  set: SelectionSetNode | undefined,
): boolean {
  return (set?.selections ?? []).some((node) => {
    if (node.kind === Kind.FIELD) return node.name.value === '__typename' && !isMarker(node);
    if (node.kind === Kind.FRAGMENT_SPREAD) return true;
    const condition = node.typeCondition ? schema.getType(node.typeCondition.name.value) : type;
    const coversAll = condition === type || (isAbstractType(condition) && schema.isSubType(condition, type));
    return !coversAll || needsRealType(schema, type, node.selectionSet);
  });
}
