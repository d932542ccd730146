import { isInBatch } from '@orrery/subgraph';
import type { Db } from '../tables.ts';

export interface SubjectIds {
  readonly planetIds?: readonly string[];
  readonly satelliteIds?: readonly string[];
}

/** Replaces the planets, the satellites or both: whichever are given. */
export async function setSubjects(
  db: Db,
  articleId: string,
  { planetIds, satelliteIds }: SubjectIds,
): Promise<void> {
  for (const [column, ids] of [
    ['planet_id', planetIds],
    ['satellite_id', satelliteIds],
  ] as const) {
    if (!ids) continue;
    await db
      .deleteFrom('subjects')
      .where('article_id', '=', articleId)
      .where(column, 'is not', null)
      .execute();
    const rows = [...new Set(ids)].map((id, position) => ({
      article_id: articleId,
      [column]: Number(id),
      position,
      published_at: db.selectFrom('articles').select('published_at').where('id', '=', articleId),
    }));
    if (rows.length > 0) await db.insertInto('subjects').values(rows).execute();
  }
}

export async function dropSubject(
  db: Db,
  column: 'planet_id' | 'satellite_id',
  id: number,
  limit: number,
): Promise<number> {
  const batch = db.selectFrom('subjects').select('article_id').where(column, '=', id).orderBy('published_at');
  const { numDeletedRows } = await db
    .deleteFrom('subjects')
    .where(isInBatch('article_id', batch.limit(limit).forUpdate()))
    // Plus nothing, which keeps PostgreSQL from walking all of this subject's rows for each batch.
    .where((row) => row(row(column, '+', 0), '=', id))
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}
