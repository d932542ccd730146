import { sql, type Expression, type Kysely, type SqlBool, type Transaction } from 'kysely';

/** One step of a long piece of work: it handles up to `limit` rows, and gives how many. It is run until that is 0. */
export type Batch<Tables> = (transaction: Transaction<Tables>, limit: number) => Promise<number>;

/** Runs one batch in a transaction of its own. */
export type RunBatch<Tables> = (batch: Batch<Tables>) => Promise<number>;

/** A batch holds its rows' locks, so a request that needs one of them waits about this long. */
const targetMs = 100;
const sizes = { least: 10, first: 100, most: 2000 };

/** Sizes each batch by how long the one before took. */
export function batchRunner<Tables>(db: Kysely<Tables>): RunBatch<Tables> {
  let limit = sizes.first;
  return async (batch) => {
    const start = performance.now();
    const count = await db.transaction().execute((transaction) => batch(transaction, limit));
    const tookMs = performance.now() - start;
    if (tookMs > targetMs) limit = Math.max(Math.floor((limit * targetMs) / tookMs), sizes.least);
    else if (count >= limit && tookMs < targetMs / 2) limit = Math.min(limit * 2, sizes.most);
    return count;
  };
}

/** Runs batches until one finds nothing to do. */
export async function runInBatches<Tables>(
  db: Kysely<Tables>,
  batch: Batch<Tables>,
  signal?: AbortSignal,
): Promise<void> {
  const run = batchRunner(db);
  while ((await run(batch)) > 0) signal?.throwIfAborted();
}

/**
 * Whether a column is among the few values that a query gives. With `in`, PostgreSQL may read the whole table
 * for every batch. Order the query as its index is, so that it does not walk the rows of earlier batches either.
 */
export function isInBatch(column: string, batch: Expression<unknown>): Expression<SqlBool> {
  return sql<SqlBool>`${sql.ref(column)} = any(array${batch})`;
}
