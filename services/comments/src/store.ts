import {
  commitTime,
  isAnyOf,
  isInBatch,
  now,
  parentIds,
  readSelected,
  sumCounts,
  type ChildCount,
  type Reader,
  type Slice,
} from '@orrery/subgraph';
import { sql, type Expression } from 'kysely';
import type { NewComment } from './inputs.ts';
import type { CommentModel, Wanted } from './models.ts';
import type { Db, Tables } from './tables.ts';

const always = ['id', 'article_id as articleId', 'author_id as authorId'] as const;
const withDates = [
  ...always,
  'created_at as createdDate',
  sql<string>`coalesce(modified_at, created_at)`.as('lastModifiedDate'),
] as const;
const columns = ({ dates }: Wanted): readonly (typeof withDates)[number][] => (dates ? withDates : always);

/** A write gives its one row whole. */
const written = [
  ...withDates,
  'content as shortText',
  sql<number>`octet_length(content)`.as('textBytes'),
] as const;

const selected = ({ content }: Wanted): { text?: 'comments.content' } =>
  content ? { text: 'comments.content' } : {};

/** A conversation reads from its start, and a person's comments from the latest. */
const directions = { article_id: 'asc', author_id: 'desc' } as const;

export type Parent = keyof typeof directions;

export function commentsByIds(
  reader: Reader<Tables>,
  ids: readonly string[],
  wanted: Wanted,
): Promise<CommentModel[]> {
  const comments = reader.db.selectFrom('comments').select(columns(wanted)).where(isAnyOf('id', ids));
  return readSelected(reader, comments, selected(wanted));
}

export function listComments(
  reader: Reader<Tables>,
  { offset, limit }: Slice,
  wanted: Wanted,
): Promise<CommentModel[]> {
  const newest = reader.db
    .selectFrom('comments')
    .select(columns(wanted))
    .orderBy('created_at', 'desc')
    .orderBy('id', 'desc');
  return readSelected(reader, newest.offset(offset).limit(limit), selected(wanted));
}

export async function commentsOfParents(
  reader: Reader<Tables>,
  parent: Parent,
  ids: readonly string[],
  { offset, limit, ...wanted }: Slice & Wanted,
): Promise<(CommentModel & { parentId: string })[]> {
  const direction = directions[parent];
  const pages = reader.db
    .selectFrom(parentIds(ids, 'uuid'))
    .crossJoinLateral((parents) =>
      parents
        .selectFrom('comments')
        .selectAll('comments')
        .whereRef(parent, '=', 'parentId')
        .orderBy('created_at', direction)
        .orderBy('id', direction)
        .offset(offset)
        .limit(limit)
        .as('comments'),
    )
    .select(columns(wanted))
    .orderBy('created_at', direction)
    .orderBy('id', direction);
  const rows: CommentModel[] = await readSelected(reader, pages, selected(wanted));
  // Each row has its parent's id already, and a column costs more than this.
  return rows.map((row) =>
    Object.assign(row, { parentId: String(parent === 'article_id' ? row.articleId : row.authorId) }),
  );
}

export function countCommentsOfParents(
  db: Db,
  parent: Parent,
  ids: readonly string[],
): Promise<ChildCount<string>[]> {
  return db
    .selectFrom('comments')
    .select(({ fn }) => [sql.ref<string>(parent).as('parentId'), fn.countAll<number>().as('count')])
    .where(isAnyOf(parent, ids))
    .groupBy(parent)
    .execute();
}

export function countComments(db: Db): Promise<number> {
  return sumCounts(db, 'comment_counts');
}

/** Undefined if the id is in use. */
export function insertComment(
  db: Db,
  authorId: string,
  { id, articleId, content }: NewComment,
): Promise<CommentModel | undefined> {
  return db
    .insertInto('comments')
    .values({ id, article_id: articleId, author_id: authorId, content, created_at: commitTime })
    .onConflict((conflict) => conflict.column('id').doNothing())
    .returning(written)
    .executeTakeFirst();
}

export function updateComment(db: Db, id: string, content: string): Promise<CommentModel | undefined> {
  return db
    .updateTable('comments')
    .set({ content, modified_at: now })
    .where('id', '=', id)
    .returning(written)
    .executeTakeFirst();
}

export async function deleteComment(db: Db, id: string): Promise<boolean> {
  const { numDeletedRows } = await db.deleteFrom('comments').where('id', '=', id).executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}

function batchOf(db: Db, parent: Parent, id: string, limit: number): Expression<{ id: string }> {
  return db
    .selectFrom('comments')
    .select('id')
    .where(parent, '=', id)
    .orderBy('created_at')
    .limit(limit)
    .forUpdate();
}

export function deleteCommentsOfArticle(db: Db, articleId: string, limit: number): Promise<{ id: string }[]> {
  const batch = batchOf(db, 'article_id', articleId, limit);
  return db.deleteFrom('comments').where(isInBatch('id', batch)).returning('id').execute();
}

export async function removeAuthor(db: Db, userId: string, limit: number): Promise<number> {
  const { numUpdatedRows } = await db
    .updateTable('comments')
    .set({ author_id: null })
    .where(isInBatch('id', batchOf(db, 'author_id', userId, limit)))
    .executeTakeFirstOrThrow();
  return Number(numUpdatedRows);
}
