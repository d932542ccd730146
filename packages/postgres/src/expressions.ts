import {
  sql,
  type AliasedRawBuilder,
  type Expression,
  type RawBuilder,
  type SelectQueryBuilder,
  type SqlBool,
} from 'kysely';

/** The database's clock, which all replicas share. */
export const now: RawBuilder<string> = sql<string>`now()`;

/** `column = any($1)`. Unlike `in (…)` it is one statement for any number of values, none included. */
export function isAnyOf(column: string, values: readonly (string | number)[]): Expression<SqlBool> {
  return sql<SqlBool>`${sql.ref(column)} = any(${values})`;
}

/** A table with the one column `parentId`, for a lateral join that takes a page for each parent. */
export function parentIds<Id extends string | number>(
  ids: readonly Id[],
  type: 'integer' | 'uuid',
): AliasedRawBuilder<{ parentId: Id }, 'parents'> {
  return sql<{ parentId: Id }>`(select unnest(${ids}::${sql.raw(type)}[]) as "parentId")`.as('parents');
}

export async function countRows<Tables, From extends keyof Tables>(
  query: SelectQueryBuilder<Tables, From, object>,
): Promise<number> {
  const [row] = await query
    .select(sql`count(*)`.as('count'))
    .$castTo<{ count: number }>()
    .execute();
  return row?.count ?? 0;
}
