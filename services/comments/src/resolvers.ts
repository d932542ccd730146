import { onEvent, paginationResolvers, resolveText, selects, type Owners } from '@orrery/subgraph';
import type { GraphQLResolveInfo } from 'graphql';
import type { Resolvers } from './generated/resolvers.ts';
import type { Context } from './loaders.ts';
import type { Wanted } from './models.ts';
import {
  commentsOf,
  createComment,
  deleteComment,
  findComments,
  requireComment,
  updateComment,
} from './rules.ts';
import { countComments } from './store.ts';

const ofOne = (info: GraphQLResolveInfo): Wanted => ({
  content: selects(info, 'content'),
  dates: selects(info, 'createdDate', 'lastModifiedDate'),
});
const ofPage = (info: GraphQLResolveInfo): Wanted => ({
  content: selects(info, 'comments.content'),
  dates: selects(info, 'comments.createdDate', 'comments.lastModifiedDate'),
  hasMore: selects(info, 'pagination.hasMore'),
});

export const resolvers: Resolvers = {
  Query: {
    comment: (_, { id }, { loaders }, info) => loaders.comment.load(id, ofOne(info)),
    findComments: (_, args, context, info) => findComments(context, args, ofPage(info)),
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
      (id, { loaders }: Context, info) => loaders.comment.load(id, ofOne(info)),
    ),
  },
  Totals: {
    comments: (_, __, { db }) => countComments(db),
  },
  Comment: {
    __resolveReference: ({ id }, { loaders }, info) => loaders.comment.load(id, ofOne(info)),
    content: resolveText,
    author: ({ authorId }) => (authorId === null ? null : { id: authorId }),
    article: ({ articleId }) => ({ id: articleId }),
  },
  Article: {
    findComments: ({ id }, args, { loaders }, info) => commentsOf(loaders.ofArticle, id, args, ofPage(info)),
  },
  User: {
    findComments: ({ id }, args, { loaders }, info) => commentsOf(loaders.ofAuthor, id, args, ofPage(info)),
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
