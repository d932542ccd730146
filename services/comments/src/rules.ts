import {
  appendEvent,
  createOnce,
  deleteEntity,
  newUuid,
  now,
  optional,
  parseInput,
  refuseRetiredId,
  requireUser,
  text,
  writeReferring,
} from '@orrery/subgraph';
import { z } from 'zod';
import { commentNotFound } from './errors.ts';
import { columns, type Context, type Rows } from './generated/tables.ts';

type Comment = Rows['comments'];

const edit = z.object({ id: z.string(), content: text(10_000) });
const creation = z.object({
  input: z.object({ id: optional(newUuid), articleId: z.string(), content: edit.shape.content }),
});

export async function authorOf(
  _: unknown,
  { id }: { id: string },
  { load }: Context,
): Promise<string | null> {
  return (await load.comments.byId(id).orThrow(commentNotFound)).authorId;
}

export function createComment(context: Context, args: unknown): Promise<Comment> {
  const { id, articleId, content } = parseInput(creation, args).input;
  const authorId = requireUser(context.caller).id;
  const referred = { 'comments.author_id': authorId, 'comments.article_id': articleId };
  return createOnce({
    id,
    authorId,
    find: (own) => context.load.comments.first((query) => query.where('id', '=', own)),
    create: () =>
      writeReferring(context, referred, async (transaction) => {
        const comment = await transaction
          .insertInto('comments')
          .values({ id, article_id: articleId, author_id: authorId, content })
          .onConflict((conflict) => conflict.column('id').doNothing())
          .returning(columns.comments)
          .executeTakeFirst();
        if (!comment) return undefined;
        await refuseRetiredId(transaction, id);
        await appendEvent(transaction, {
          type: 'Comment.added',
          id: comment.id,
          topics: [comment.articleId],
        });
        return comment;
      }),
  });
}

export function updateComment({ db }: Context, args: unknown): Promise<Comment> {
  const { id, content } = parseInput(edit, args);
  return db
    .updateTable('comments')
    .set({ content, modified_at: now })
    .where('id', '=', id)
    .returning(columns.comments)
    .executeTakeFirstOrThrow(commentNotFound);
}

export async function deleteComment(context: Context, id: string): Promise<boolean> {
  if (await deleteEntity(context, 'comments', id)) return true;
  throw commentNotFound();
}
