import { isInBatch } from '@orrery/subgraph';
import { sql, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Db, Tables } from '../generated/tables.ts';

/** Any change to an article puts all its words into the index again, so a batch of them is kept small. */
export const mostArticles = 200;

function batchOf(
  db: Db,
  authorId: string | null,
  limit: number,
): SelectQueryBuilder<Tables, 'articles', { id: string }> {
  return db
    .selectFrom('articles')
    .select('id')
    .where('author_id', authorId === null ? 'is' : '=', authorId)
    .orderBy('author_id')
    .orderBy('published_at')
    .limit(Math.min(limit, mostArticles));
}

/** Deletes a batch of what was not public when its author was deleted, starting with what would go public first. */
export async function deleteUnpublished(
  db: Db,
  authorId: string | null,
  { limit, deletedAt }: { limit: number; deletedAt?: string },
): Promise<string[]> {
  // One whose time has come since still has a date after its last change.
  const scheduled = sql<SqlBool>`published_at > least(${deletedAt ?? null}::timestamptz, now()) and published_at > modified_at`;
  for (const kind of [scheduled, sql<SqlBool>`published_at is null`]) {
    const batch = batchOf(db, authorId, limit).where(kind).forUpdate();
    const deleted = await db.deleteFrom('articles').where(isInBatch('id', batch)).returning('id').execute();
    if (deleted.length > 0) return deleted.map(({ id }) => id);
  }
  return [];
}

export async function removeAuthor(db: Db, userId: string, limit: number): Promise<number> {
  const { numUpdatedRows } = await db
    .updateTable('articles')
    .set({ author_id: null })
    .where(isInBatch('id', batchOf(db, userId, limit).forNoKeyUpdate()))
    .executeTakeFirstOrThrow();
  return Number(numUpdatedRows);
}
