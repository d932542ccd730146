import { Kind, type FieldNode, type NameNode, type SelectionNode, type SelectionSetNode } from 'graphql';

export const nameNode = (value: string): NameNode => ({ kind: Kind.NAME, value });

export const setOf = (selections: readonly SelectionNode[]): SelectionSetNode => ({
  kind: Kind.SELECTION_SET,
  selections,
});

export const typename: FieldNode = { kind: Kind.FIELD, name: nameNode('__typename') };

export const responseKey = ({ alias, name }: FieldNode): string => (alias ?? name).value;
