import {
  appendEvent,
  createOnce,
  offsetPage,
  parseInput,
  refuseRetiredId,
  requireUser,
  retireId,
  sliceInput,
  writeReferring,
} from '@orrery/subgraph';
import { commentNotFound } from './errors.ts';
import type {
  ArticleFindCommentsArgs,
  MutationCreateCommentArgs,
  MutationUpdateCommentArgs,
  QueryFindCommentsArgs,
} from './generated/resolvers.ts';
import { commentEditInput, newCommentInput } from './inputs.ts';
import type { CommentsOfParent, Context } from './loaders.ts';
import type { CommentModel, PagedCommentsModel, Wanted } from './models.ts';
import { articles, users } from './references.ts';
import * as store from './store.ts';

export async function requireComment({ loaders }: Context, id: string): Promise<CommentModel> {
  const comment = await loaders.comment.load(id, {});
  if (!comment) throw commentNotFound();
  return comment;
}

export function findComments(
  context: Context,
  args: QueryFindCommentsArgs,
  wanted: Wanted,
): Promise<PagedCommentsModel> {
  return offsetPage(
    parseInput(sliceInput, args),
    (slice) => store.listComments(context, slice, wanted),
    () => store.countComments(context.db),
    wanted,
  );
}

export function commentsOf(
  { page, count }: CommentsOfParent,
  parentId: string,
  args: ArticleFindCommentsArgs,
  wanted: Wanted,
): Promise<PagedCommentsModel> {
  return offsetPage(
    parseInput(sliceInput, args),
    (slice) => page.load(parentId, { ...slice, ...wanted }),
    () => count.load(parentId),
    wanted,
  );
}

export function createComment(context: Context, args: MutationCreateCommentArgs): Promise<CommentModel> {
  const { input } = parseInput(newCommentInput, args);
  const authorId = requireUser(context.caller).id;
  const referrals = [
    { to: users, ids: [authorId], vouched: true },
    { to: articles, ids: [input.articleId] },
  ];
  return createOnce({
    id: input.id,
    authorId,
    find: async (id) => (await store.commentsByIds(context, [id], { content: true, dates: true }))[0],
    create: () =>
      writeReferring(context, referrals, async (transaction) => {
        const comment = await store.insertComment(transaction, authorId, input);
        if (!comment) return undefined;
        await refuseRetiredId(transaction, input.id);
        await appendEvent(transaction, {
          type: 'Comment.added',
          id: comment.id,
          topics: [comment.articleId],
        });
        return comment;
      }),
  });
}

export async function updateComment(
  context: Context,
  args: MutationUpdateCommentArgs,
): Promise<CommentModel> {
  const { content } = parseInput(commentEditInput, args);
  const { id } = await requireComment(context, args.id);
  const comment = await store.updateComment(context.db, id, content);
  if (!comment) throw commentNotFound();
  return comment;
}

export async function deleteComment(context: Context, givenId: string): Promise<boolean> {
  const { id } = await requireComment(context, givenId);
  return context.db.transaction().execute(async (transaction) => {
    if (!(await store.deleteComment(transaction, id))) throw commentNotFound();
    await retireId(transaction, id);
    return true;
  });
}
