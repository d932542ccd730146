import { Kind, type FieldNode, type NameNode, type SelectionNode, type SelectionSetNode } from 'graphql';

export const nameNode = (value: string): NameNode => ({ kind: Kind.NAME, value });

export const setOf = (selections: readonly SelectionNode[]): SelectionSetNode => ({
  kind: Kind.SELECTION_SET,
  selections,
});

export const typename: FieldNode = { kind: Kind.FIELD, name: nameNode('__typename') };

export const responseKey = ({ alias, name }: FieldNode): string => (alias ?? name).value;

/** The planner renames a field whose key another in the same call has. */
export const withoutPlannerAlias = (key: string): string => key.replace(/__alias_\d+$/, '');
