import { now, sortKey } from '@orrery/subgraph';
import { sql, type RawBuilder } from 'kysely';
import type { Db } from '../generated/tables.ts';
import type { ArticlePatch, NewArticle } from '../inputs.ts';
import { indexEntry } from '../search/index-entry.ts';
import { tagKeys } from '../tags.ts';
import { wordsColumn } from './search.ts';

interface ArticleText {
  readonly headline: string;
  readonly content: string;
  readonly tags: string[];
}

interface IndexColumns {
  readonly headline_key: string;
  readonly words: RawBuilder<string>;
  readonly plain_text: string;
  readonly tag_keys: string[];
}

function indexColumns({ headline, content, tags }: ArticleText): IndexColumns {
  const entry = indexEntry(`${headline} ${content}`);
  return {
    headline_key: sortKey(headline),
    words: wordsColumn(entry),
    plain_text: entry.plainText,
    tag_keys: tagKeys(tags),
  };
}

/** Gives its id, or undefined if that is in use. One with no `publishedAt` is a draft until it is stamped. */
export async function insertArticle(
  db: Db,
  authorId: string,
  article: NewArticle,
): Promise<string | undefined> {
  const { id, headline, content, tags = [], publishedAt } = article;
  const text = { headline, content, tags };
  const inserted = await db
    .insertInto('articles')
    .values({
      id,
      author_id: authorId,
      published_at: publishedAt,
      ...text,
      ...indexColumns(text),
      indexed_version: 1,
    })
    .onConflict((conflict) => conflict.column('id').doNothing())
    .returning('id')
    .executeTakeFirst();
  return inserted?.id;
}

export function lockArticleText(
  db: Db,
  id: string,
): Promise<(ArticleText & { version: number }) | undefined> {
  return db
    .selectFrom('articles')
    .select(['headline', 'content', 'tags', 'version'])
    .where('id', '=', id)
    .forNoKeyUpdate()
    .executeTakeFirst();
}

export async function updateArticle(
  db: Db,
  id: string,
  current: ArticleText,
  patch: ArticlePatch,
): Promise<void> {
  const { headline = current.headline, content = current.content, tags = current.tags } = patch;
  const text = { headline, content, tags };
  const version = sql<number>`version + 1`;
  await db
    .updateTable('articles')
    .set({ ...text, ...indexColumns(text), version, indexed_version: version, modified_at: now })
    .where('id', '=', id)
    .execute();
}

export async function deleteArticle(db: Db, id: string): Promise<boolean> {
  const { numDeletedRows } = await db.deleteFrom('articles').where('id', '=', id).executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}

/** The text that one batch indexes, unless a single article has more. */
const batchBytes = 100_000;

/** Indexes articles that an earlier version or plain SQL wrote. */
export async function indexArticles(db: Db, limit: number): Promise<number> {
  const pending = await db
    .selectFrom('articles')
    .select(['id', sql<number>`octet_length(content)`.as('bytes')])
    .whereRef('indexed_version', 'is distinct from', 'version')
    .orderBy('id')
    .limit(limit)
    .forNoKeyUpdate()
    .skipLocked()
    .execute();
  let [count, total] = [0, 0];
  for (const { id, bytes } of pending) {
    const text = await lockArticleText(db, id);
    if (!text) continue;
    await db
      .updateTable('articles')
      .set({ ...indexColumns(text), indexed_version: text.version })
      .where('id', '=', id)
      .execute();
    count++;
    total += bytes;
    if (total > batchBytes) break;
  }
  return count;
}
