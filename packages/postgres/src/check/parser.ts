import { parsePlPgSQLSync, parseSync, type Node } from 'libpg-query';

/** The values of a key, at any depth of a syntax tree. */
export function* findAll(tree: unknown, key: string): Generator {
  if (typeof tree !== 'object' || tree === null) return;
  for (const [name, value] of Object.entries(tree)) {
    if (name === key) yield value;
    yield* findAll(value, key);
  }
}

/** A statement, or those that are written in a `DO` block. What it builds for `EXECUTE` is not seen. */
export function nodesOf(text: string): Node[] {
  return (parseSync(text).stmts ?? []).flatMap(({ stmt }) => {
    if (!stmt || !('DoStmt' in stmt)) return stmt ?? [];
    return [...findAll(parsePlPgSQLSync(text), 'sqlstmt')].flatMap((each) =>
      [...findAll(each, 'query')].flatMap((query) => nodesOf(String(query))),
    );
  });
}

/** The last part of a dotted name. */
export const nameIn = (tree: unknown): string =>
  String([...findAll(tree, 'sval')].findLast((each) => typeof each === 'string'));
