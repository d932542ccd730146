import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Window } from './connection.ts';
import type { Position } from './cursor.ts';

interface Keyset {
  readonly key: Expression<unknown>;
  /** The column that breaks ties. */
  readonly id: string;
  readonly descending: boolean;
}

/** Narrows a query to a window. Comparing `(key, id)` as a row lets an index on both start at the cursor. */
export function inWindow<Tables, From extends keyof Tables, Row, Key>(
  query: SelectQueryBuilder<Tables, From, Row>,
  { key, id, descending }: Keyset,
  { after, before, inclusive, backwards, limit }: Window<Key>,
): SelectQueryBuilder<Tables, From, Row> {
  const beyond = (position: Position<Key>, greater: boolean): Expression<SqlBool> => {
    const operator = sql.raw(`${greater ? '>' : '<'}${inclusive ? '=' : ''}`);
    return sql<SqlBool>`(${key}, ${sql.ref(id)}) ${operator} (${position.key}, ${position.id})`;
  };
  let narrowed = query;
  if (after) narrowed = narrowed.where(beyond(after, !descending));
  if (before) narrowed = narrowed.where(beyond(before, descending));
  const direction = descending === backwards ? 'asc' : 'desc';
  return narrowed.orderBy(key, direction).orderBy(sql.ref(id), direction).limit(limit);
}
