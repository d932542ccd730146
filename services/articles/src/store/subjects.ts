import { isAnyOf } from '@orrery/subgraph';
import { sql } from 'kysely';
import type { ArticleModel } from '../models.ts';
import type { Db } from '../tables.ts';

export interface Subject {
  readonly parentId: string;
  readonly __typename: 'Planet' | 'Satellite';
  readonly id: number;
}

export interface SubjectIds {
  readonly planetIds?: readonly string[];
  readonly satelliteIds?: readonly string[];
}

export function subjectsOfArticles(db: Db, articleIds: readonly string[]): Promise<Subject[]> {
  return db
    .selectFrom('subjects')
    .select([
      'article_id as parentId',
      sql<Subject['__typename']>`case when planet_id is null then 'Satellite' else 'Planet' end`.as(
        '__typename',
      ),
      sql<number>`coalesce(planet_id, satellite_id)`.as('id'),
    ])
    .where(isAnyOf('article_id', articleIds))
    .orderBy('__typename')
    .orderBy('position')
    .execute();
}

/** Replaces the planets, the satellites or both: whichever are given. */
export async function setSubjects(
  db: Db,
  article: ArticleModel,
  { planetIds, satelliteIds }: SubjectIds,
): Promise<void> {
  for (const [column, ids] of [
    ['planet_id', planetIds],
    ['satellite_id', satelliteIds],
  ] as const) {
    if (!ids) continue;
    await db
      .deleteFrom('subjects')
      .where('article_id', '=', article.id)
      .where(column, 'is not', null)
      .execute();
    const rows = [...new Set(ids)].map((id, position) => ({
      article_id: article.id,
      [column]: Number(id),
      position,
      published_at: article.publishedAt,
    }));
    if (rows.length > 0) await db.insertInto('subjects').values(rows).execute();
  }
}

export async function dropSubject(db: Db, column: 'planet_id' | 'satellite_id', id: number): Promise<void> {
  await db.deleteFrom('subjects').where(column, '=', id).execute();
}
