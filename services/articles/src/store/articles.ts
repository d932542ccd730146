import { contentColumns, isAdmin, isAnyOf, now, type Caller } from '@orrery/subgraph';
import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';
import type { ArticlePatch, NewArticle } from '../inputs.ts';
import type { ArticleModel } from '../models.ts';
import { fold, wordsOf } from '../search-text.ts';
import type { Db } from '../tables.ts';

export const articleColumns = [
  'articles.id',
  'author_id as authorId',
  'headline',
  ...contentColumns,
  'tags',
  'vote_count as voteCount',
  'version',
  'articles.published_at as publishedAt',
  'created_at as createdDate',
  'modified_at as lastModifiedDate',
] as const;

/** The clock alone makes a scheduled article public, so no job has to be on time. */
export const isPublic = sql<SqlBool>`published_at <= now()`;

/**
 * For a bound on the date that a cursor also bounds, from the same side. PostgreSQL starts an index scan at a
 * plain bound rather than at a cursor, and would walk every row between the two. This hides it from the index.
 */
export function yieldingTo(cursor: object | undefined, bound: Expression<SqlBool>): Expression<SqlBool> {
  return cursor ? sql<SqlBool>`(${bound}) is true` : bound;
}

interface ArticleText {
  readonly headline: string;
  readonly content: string;
}

function textColumns({
  headline,
  content,
}: ArticleText): ArticleText & { headline_key: string; words: RawBuilder<string> } {
  return {
    headline,
    content,
    headline_key: fold(headline).trim(),
    words: sql<string>`to_tsvector('english', ${wordsOf(`${headline} ${content}`)})`,
  };
}

export function articlesByIds(db: Db, ids: readonly string[], caller: Caller): Promise<ArticleModel[]> {
  const query = db.selectFrom('articles').select(articleColumns).where(isAnyOf('id', ids));
  if (isAdmin(caller)) return query.execute();
  return query
    .where((row) => (caller.signedIn ? row.or([isPublic, row('author_id', '=', caller.id)]) : isPublic))
    .execute();
}

export function articleEvenIfHidden(db: Db, id: string): Promise<ArticleModel | undefined> {
  return db.selectFrom('articles').select(articleColumns).where('id', '=', id).executeTakeFirst();
}

export function contentsByIds(db: Db, ids: readonly string[]): Promise<{ id: string; content: string }[]> {
  return db.selectFrom('articles').select(['id', 'content']).where(isAnyOf('id', ids)).execute();
}

/** Undefined if the id is in use. */
export function insertArticle(
  db: Db,
  authorId: string,
  article: NewArticle,
): Promise<ArticleModel | undefined> {
  const { id, tags = [], draft, publishedAt } = article;
  return db
    .insertInto('articles')
    .values({
      id,
      author_id: authorId,
      tags,
      published_at: draft ? null : (publishedAt ?? now),
      ...textColumns(article),
    })
    .onConflict((conflict) => conflict.column('id').doNothing())
    .returning(articleColumns)
    .executeTakeFirst();
}

export function lockArticleText(
  db: Db,
  id: string,
): Promise<(ArticleText & { version: number }) | undefined> {
  return db
    .selectFrom('articles')
    .select(['headline', 'content', 'version'])
    .where('id', '=', id)
    .forNoKeyUpdate()
    .executeTakeFirst();
}

export function updateArticle(
  db: Db,
  id: string,
  current: ArticleText,
  patch: ArticlePatch,
): Promise<ArticleModel> {
  const text = { headline: patch.headline ?? current.headline, content: patch.content ?? current.content };
  return db
    .updateTable('articles')
    .set({ ...textColumns(text), tags: patch.tags, version: sql`version + 1`, modified_at: now })
    .where('id', '=', id)
    .returning(articleColumns)
    .executeTakeFirstOrThrow();
}

export async function deleteArticle(db: Db, id: string): Promise<boolean> {
  const { numDeletedRows } = await db.deleteFrom('articles').where('id', '=', id).executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}

export async function removeAuthor(db: Db, userId: string): Promise<void> {
  await db.updateTable('articles').set({ author_id: null }).where('author_id', '=', userId).execute();
}
