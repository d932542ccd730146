import { isAnyOf } from '@orrery/postgres';
import {
  sql,
  type AnyColumnWithTable,
  type Expression,
  type Kysely,
  type SelectQueryBuilder,
  type SqlBool,
  type Transaction,
} from 'kysely';
import type { Batch } from '../batches.ts';
import { collationKey, nameKey } from './fold.ts';
import { isStorable } from './storable.ts';

/**
 * A column of names, such as `name`, in a table with an `id`, and three more beside it:
 *
 * - `name_key`, its `nameKey`, which tells apart names that were stored before they folded to one;
 * - `name_fold`, its `collationKey`, with an index;
 * - `name_folded_from`, the name that this was made from, with an index of the rows where the two differ.
 */
export interface FoldedColumn<Tables> {
  /** What to sort and search by. */
  readonly key: Expression<string>;
  /** Narrows a query to the row with this name. Of several, it is the one that is spelt most like it. */
  find<From extends keyof Tables, Row>(
    query: SelectQueryBuilder<Tables, From, Row>,
    name: string,
  ): SelectQueryBuilder<Tables, From, Row>;
  /** Whether the names are all free, which they then stay until the commit. A row may keep its own. */
  reserve(
    transaction: Transaction<Tables>,
    names: readonly string[],
    ownId?: string | number,
  ): Promise<boolean>;
  /** Runs an update of one row. If that gives it a name which another row has, it is undone and `taken` is thrown. */
  rename<Result>(
    db: Kysely<Tables>,
    row: { readonly id: string | number; readonly name: string | undefined; readonly taken: () => Error },
    update: (db: Kysely<Tables>) => Promise<Result>,
  ): Promise<Result>;
  /** Folds the names that an earlier version or plain SQL wrote. */
  readonly backfill: Batch<Tables>;
}

type NameColumns<Column extends string> = Record<
  `${Column}${'' | '_key' | '_fold' | '_folded_from'}`,
  string
>;

/** The values of a folded column and of the three beside it, for an insert or an update. */
export function nameColumns<Column extends string>(column: Column, name: string): NameColumns<Column>;
export function nameColumns(column: string, name: string): Record<string, string> {
  return {
    [column]: name,
    [`${column}_key`]: nameKey(name),
    [`${column}_fold`]: collationKey(name),
    [`${column}_folded_from`]: name,
  };
}

/** No stored name is nearly this long, so a longer one is not worth folding. */
const longestName = 2048;

export function foldedColumn<Tables>(column: AnyColumnWithTable<Tables, keyof Tables>): FoldedColumn<Tables> {
  const [tableName = '', own = ''] = column.split('.');
  const [table, name] = [sql.table(tableName), sql.ref(own)];
  const [key, fold, foldedFrom] = [
    sql.ref(`${own}_key`),
    sql.ref(`${own}_fold`),
    sql.ref(`${own}_folded_from`),
  ];

  // Not a unique index, which the names that were stored as two would break.
  const reserve: FoldedColumn<Tables>['reserve'] = async (transaction, names, ownId) => {
    const keys = names.map(collationKey);
    if (new Set(keys).size < keys.length) return false;
    await sql`select pg_advisory_xact_lock(hashtext('orrery names'), hashtext(${column}))`.execute(
      transaction,
    );
    const { rows } = await sql<{ id: string | number }>`
      select id from ${table} where ${isAnyOf(`${own}_fold`, keys)}`.execute(transaction);
    return rows.length === 0 || rows.some(({ id }) => id === ownId);
  };

  return {
    key: sql<string>`coalesce(${fold}, ${key})`,

    find(query, given) {
      if (given.length > longestName || !isStorable(given)) return query.where(sql<SqlBool>`false`);
      const isSpeltSo = sql<SqlBool>`${key} = ${nameKey(given)}`;
      return query
        .where(sql<SqlBool>`(${isSpeltSo} or ${fold} = ${collationKey(given)})`)
        .orderBy(sql`(${isSpeltSo})`, 'desc')
        .orderBy(key)
        .limit(1);
    },

    reserve,

    rename(db, { id, name: given, taken }, update) {
      if (given === undefined) return update(db);
      return db.transaction().execute(async (transaction) => {
        const isFree = await reserve(transaction, [given], id);
        const result = await update(transaction);
        if (result !== undefined && !isFree) throw taken();
        return result;
      });
    },

    async backfill(transaction, limit): Promise<number> {
      const { rows } = await sql<{ id: string | number; name: string }>`
        select id, ${name} as name from ${table} where ${foldedFrom} is distinct from ${name}
        order by id limit ${limit} for no key update skip locked`.execute(transaction);
      if (rows.length === 0) return 0;
      const folds = Object.fromEntries(rows.map((row) => [row.id, collationKey(row.name)]));
      await sql`
        update ${table} set ${fold} = ${JSON.stringify(folds)}::jsonb ->> id::text, ${foldedFrom} = ${name}
        where ${isAnyOf('id', Object.keys(folds))}`.execute(transaction);
      return rows.length;
    },
  };
}
