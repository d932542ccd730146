import type { Node } from 'libpg-query';
import { findAll, nameIn } from '../syntax-tree.ts';

type Kind = Node extends infer Each ? (Each extends unknown ? keyof Each : never) : never;
type NodeOf<Name extends Kind> = Extract<Node, Record<Name, unknown>>[Name];

/** What a node holds, if it is of this kind. */
export const as = <Name extends Kind>(kind: Name, node: unknown): NodeOf<Name> | undefined =>
  Object(node)[kind];

/** All nodes of a kind, at any depth. */
export const all = <Name extends Kind>(kind: Name, tree: unknown): NodeOf<Name>[] =>
  Array.from(findAll(tree, kind), (each) => Object(each));

export const has = (tree: unknown, key: string | RegExp): boolean => !findAll(tree, key).next().done;

export const isCallOf = (names: RegExp, node: unknown): boolean =>
  names.test(nameIn(as('FuncCall', node)?.funcname));
