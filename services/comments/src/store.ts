import {
  contentColumns,
  countRows,
  isAnyOf,
  now,
  parentIds,
  type ChildCount,
  type Slice,
} from '@orrery/subgraph';
import { sql } from 'kysely';
import type { NewComment } from './inputs.ts';
import type { CommentModel } from './models.ts';
import type { Db } from './tables.ts';

const columns = [
  'id',
  'article_id as articleId',
  'author_id as authorId',
  ...contentColumns,
  'created_at as createdDate',
  'modified_at as editedDate',
] as const;

/** A conversation reads from its start, and a person's comments from the latest. */
const directions = { article_id: 'asc', author_id: 'desc' } as const;

export type Parent = keyof typeof directions;

export function commentsByIds(db: Db, ids: readonly string[]): Promise<CommentModel[]> {
  return db.selectFrom('comments').select(columns).where(isAnyOf('id', ids)).execute();
}

export function contentsByIds(db: Db, ids: readonly string[]): Promise<{ id: string; content: string }[]> {
  return db.selectFrom('comments').select(['id', 'content']).where(isAnyOf('id', ids)).execute();
}

export function listComments(db: Db, { offset, limit }: Slice): Promise<CommentModel[]> {
  return db
    .selectFrom('comments')
    .select(columns)
    .orderBy('created_at', 'desc')
    .orderBy('id', 'desc')
    .offset(offset)
    .limit(limit)
    .execute();
}

export function commentsOfParents(
  db: Db,
  parent: Parent,
  ids: readonly string[],
  { offset, limit }: Slice,
): Promise<(CommentModel & { parentId: string })[]> {
  const direction = directions[parent];
  return db
    .selectFrom(parentIds(ids, 'uuid'))
    .crossJoinLateral((parents) =>
      parents
        .selectFrom('comments')
        .select(columns)
        .whereRef(parent, '=', 'parentId')
        .orderBy('created_at', direction)
        .orderBy('id', direction)
        .offset(offset)
        .limit(limit)
        .as('page'),
    )
    .selectAll()
    .orderBy('createdDate', direction)
    .orderBy('id', direction)
    .execute();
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
  return countRows(db.selectFrom('comments'));
}

/** Undefined if the id is in use. */
export function insertComment(
  db: Db,
  authorId: string,
  { id, articleId, content }: NewComment,
): Promise<CommentModel | undefined> {
  return db
    .insertInto('comments')
    .values({ id, article_id: articleId, author_id: authorId, content })
    .onConflict((conflict) => conflict.column('id').doNothing())
    .returning(columns)
    .executeTakeFirst();
}

export function updateComment(db: Db, id: string, content: string): Promise<CommentModel | undefined> {
  return db
    .updateTable('comments')
    .set({ content, modified_at: now })
    .where('id', '=', id)
    .returning(columns)
    .executeTakeFirst();
}

export async function deleteComment(db: Db, id: string): Promise<boolean> {
  const { numDeletedRows } = await db.deleteFrom('comments').where('id', '=', id).executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}

export async function deleteCommentsOfArticle(db: Db, articleId: string): Promise<void> {
  await db.deleteFrom('comments').where('article_id', '=', articleId).execute();
}

export async function removeAuthor(db: Db, userId: string): Promise<void> {
  await db.updateTable('comments').set({ author_id: null }).where('author_id', '=', userId).execute();
}
