import { onEvent, type Owners } from '@orrery/subgraph';
import type { Resolvers } from './generated/resolvers.ts';
import type { Context } from './generated/tables.ts';
import { authorOf, createComment, deleteComment, updateComment } from './rules.ts';

export const resolvers: Resolvers = {
  Query: {
    comment: (_, { id }, { load }) => load.comments.byId(id),
    findComments: (_, args, { load }) =>
      load.comments.page(args, (query) => query.orderBy('created_at', 'desc').orderBy('id', 'desc')),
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
      (id, { load }: Context) => load.comments.byId(id),
    ),
  },
  Totals: { comments: (_, __, { load }) => load.comments.count() },
  Comment: {
    createdDate: ({ createdAt }) => createdAt,
    lastModifiedDate: ({ createdAt, modifiedAt }) => modifiedAt ?? createdAt,
  },
  // A conversation reads from its start, and a person's comments from the latest.
  Article: { findComments: ({ id }, args, { load }) => load.comments.pageByArticleId(id, args) },
  User: { findComments: ({ id }, args, { load }) => load.comments.pageByAuthorId(id, args, 'reversed') },
};

export const owners: Owners<Context> = {
  'Mutation.updateComment': authorOf,
  'Mutation.deleteComment': authorOf,
};
