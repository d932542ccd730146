import type { Db } from '../generated/tables.ts';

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
