import { parsePlPgSQLSync, parseSync, type Node } from 'libpg-query';
import { findAll } from '../syntax-tree.ts';

/** A statement, or those that are written in a `DO` block. What it builds for `EXECUTE` is not seen. */
export function nodesOf(text: string): Node[] {
  return (parseSync(text).stmts ?? []).flatMap(({ stmt }) => {
    if (!stmt || !('DoStmt' in stmt)) return stmt ?? [];
    return [...findAll(parsePlPgSQLSync(text), 'sqlstmt')].flatMap((each) =>
      [...findAll(each, 'query')].flatMap((query) => nodesOf(String(query))),
    );
  });
}
