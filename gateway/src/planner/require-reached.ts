import {
  getNamedType,
  GraphQLError,
  isObjectType,
  Kind,
  type GraphQLObjectType,
  type SelectionSetNode,
} from 'graphql';
import { responseKey, withoutPlannerAlias } from '../planning/nodes.ts';
import { fetchesOf, type Plan } from '../planning/plan-nodes.ts';

/**
 * The planner leaves out a field if it finds no way to what is selected in it, which would read as a null.
 * Under an abstract type that is right for the types that a subgraph cannot return, so only objects are checked.
 */
export function requireReached(root: GraphQLObjectType, selectionSet: SelectionSetNode, plan: Plan): void {
  const asked = new Set(
    fetchesOf(plan).flatMap(({ operation }) => operation.split(/\W+/).map(withoutPlannerAlias)),
  );

  function check({ selections }: SelectionSetNode, parent: GraphQLObjectType): void {
    for (const node of selections) {
      if (node.kind === Kind.INLINE_FRAGMENT) check(node.selectionSet, parent);
      const field = node.kind === Kind.FIELD && parent.getFields()[node.name.value];
      if (!field) continue;
      const type = getNamedType(field.type);
      if (node.selectionSet && isObjectType(type)) check(node.selectionSet, type);
      if (!asked.has(responseKey(node)))
        throw new GraphQLError(
          `No subgraph can give what this operation selects in "${parent.name}.${field.name}".`,
        );
    }
  }
  check(selectionSet, root);
}
