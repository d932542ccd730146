import { now } from '@orrery/subgraph';
import { sql, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { ArticleModel } from '../models.ts';
import type { Db, Tables } from '../tables.ts';
import { articleColumns, isPublic } from './articles.ts';

function dueArticles(db: Db): SelectQueryBuilder<Tables, 'articles', { id: string }> {
  return db
    .selectFrom('articles')
    .select('id')
    .where(sql<SqlBool>`not announced`)
    .where(isPublic);
}

export async function hasDueArticle(db: Db): Promise<boolean> {
  return (await dueArticles(db).limit(1).executeTakeFirst()) !== undefined;
}

/** Marks public articles as announced, oldest first: the one with this id, or a batch. */
export function markAnnounced(db: Db, id: string | undefined): Promise<{ id: string; tags: string[] }[]> {
  const due = id ? dueArticles(db).where('id', '=', id) : dueArticles(db).orderBy('published_at').limit(100);
  return db
    .with('marked', (query) =>
      query
        .updateTable('articles')
        .set({ announced: true })
        .where('id', 'in', due.forNoKeyUpdate().skipLocked())
        .returning(['id', 'tags', 'published_at']),
    )
    .selectFrom('marked')
    .select(['id', 'tags'])
    .orderBy('published_at')
    .orderBy('id')
    .execute();
}

/** Undefined if the article is gone, or is public already and so stays as it is. */
export async function setPublishingTime(
  db: Db,
  id: string,
  at: string | undefined,
): Promise<ArticleModel | undefined> {
  const article = await db
    .updateTable('articles')
    .set({ published_at: at ?? now, version: sql`version + 1`, modified_at: now })
    .where('id', '=', id)
    .where(sql<SqlBool>`(published_at <= clock_timestamp()) is not true`)
    .returning(articleColumns)
    .executeTakeFirst();
  if (article) {
    await db
      .updateTable('subjects')
      .set({ published_at: article.publishedAt })
      .where('article_id', '=', id)
      .execute();
  }
  return article;
}
