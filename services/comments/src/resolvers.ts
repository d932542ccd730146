import { onEvent, paginationResolvers, resolveContent, type Owners } from '@orrery/subgraph';
import type { Resolvers } from './generated/resolvers.ts';
import type { Context } from './loaders.ts';
import {
  commentsOf,
  createComment,
  deleteComment,
  findComments,
  requireComment,
  updateComment,
} from './rules.ts';
import { countComments } from './store.ts';

export const resolvers: Resolvers = {
  Query: {
    comment: (_, { id }, { loaders }) => loaders.comment.load(id),
    findComments: (_, args, context) => findComments(context, args),
    totals: () => ({}),
  },
  Mutation: {
    createComment: (_, args, context) => createComment(context, args),
    updateComment: (_, args, context) => updateComment(context, args),
    deleteComment: (_, { id }, context) => deleteComment(context, id),
  },
  Subscription: {
    commentAdded: onEvent(
      ({ articleId }) => ({ type: 'Comment.added', topic: articleId.toLowerCase() }),
      (id, { loaders }: Context) => loaders.comment.load(id),
    ),
  },
  Totals: {
    comments: (_, __, { db }) => countComments(db),
  },
  Comment: {
    __resolveReference: ({ id }, { loaders }) => loaders.comment.load(id),
    content: resolveContent,
    author: ({ authorId }) => (authorId === null ? null : { id: authorId }),
    article: ({ articleId }) => ({ id: articleId }),
    lastModifiedDate: ({ editedDate, createdDate }) => editedDate ?? createdDate,
  },
  Article: {
    findComments: ({ id }, args, { loaders }) => commentsOf(loaders.ofArticle, id, args),
  },
  User: {
    findComments: ({ id }, args, { loaders }) => commentsOf(loaders.ofAuthor, id, args),
  },
  PagedComments: {
    comments: ({ rows }) => rows,
  },
  Pagination: paginationResolvers,
};

async function authorOf(_: unknown, { id }: { id: string }, context: Context): Promise<string | null> {
  return (await requireComment(context, id)).authorId;
}

export const owners: Owners<Context> = {
  'Mutation.updateComment': authorOf,
  'Mutation.deleteComment': authorOf,
};
