import type { Job } from '@orrery/runtime';
import { sql, type Kysely, type RawBuilder } from 'kysely';

/**
 * For a table of counts to which triggers only add rows, so that no writer waits for another. A reader sums its
 * `count` column, and this job keeps that short, by folding the rows with the same `keys` into one.
 */
export function foldCounts<Tables>(
  db: Kysely<Tables>,
  table: keyof Tables & string,
  keys: readonly string[] = [],
): Job {
  const [counts, columns] = [sql.table(table), keys.map((key) => sql.ref(key))];
  const alike = sql.join(columns.length > 0 ? columns : [sql`()`]);
  const partition = columns.length > 0 ? sql`partition by ${alike}` : sql``;
  const fold = sql`
    with gone as (
      delete from ${counts} where (select pg_try_advisory_xact_lock(hashtext(${table}))) and ctid = any(array(
        select place from (select ctid as place, count(*) over (${partition}) as rows from ${counts}) as each where rows > 1))
      returning *
    )
    insert into ${counts} (${sql.join([...columns, sql.ref('count')])})
    select ${sql.join([...columns, sql`sum(count)`])} from gone group by ${alike} having sum(count) <> 0`;
  return { name: `folding ${table}`, everyMs: 5000, canWait: true, run: () => fold.execute(db) };
}

/**
 * Mends such a table after a load that had its triggers off: at the start, and then every hour. `truth` gives the
 * keys and the real count, and is read in one statement with the sums, so writes go on meanwhile.
 */
export function mendCounts<Tables>(
  db: Kysely<Tables>,
  table: keyof Tables & string,
  truth: RawBuilder<unknown>,
  keys: readonly string[] = [],
): Job {
  const [counts, columns] = [sql.table(table), keys.map((key) => sql.ref(key))];
  const listed = (last: RawBuilder<unknown>): RawBuilder<unknown> => sql.join([...columns, last]);
  const mend = sql`
    insert into ${counts} (${listed(sql`count`)}) select ${listed(sql`sum(count)`)}
    from (select ${listed(sql`-count as count`)} from ${counts} union all (${truth})) as both_ways
    group by ${sql.join(columns.length > 0 ? columns : [sql`()`])} having sum(count) <> 0`;
  const run = (): Promise<void> =>
    db.transaction().execute(async (transaction) => {
      // The counted tables are locked before the counts, as a truncate and its trigger lock them.
      await sql`select from (${truth}) as counted limit 0`.execute(transaction);
      await sql`select pg_advisory_xact_lock(hashtext(${table}))`.execute(transaction);
      await mend.execute(transaction);
    });
  return { name: `mending ${table}`, everyMs: 3_600_000, canWait: true, retryMs: 3_600_000, run };
}

/** The sum of such a table. */
export async function sumCounts<Tables>(db: Kysely<Tables>, table: keyof Tables & string): Promise<number> {
  const { rows } = await sql<{
    count: number;
  }>`select coalesce(sum(count), 0)::bigint as count from ${sql.table(table)}`.execute(db);
  return rows[0]?.count ?? 0;
}
