import {
  connectionResolvers,
  edgeResolvers,
  onEvent,
  pageInfoResolvers,
  paginationResolvers,
  resolveContent,
  type Owners,
} from '@orrery/subgraph';
import type { Resolvers } from './generated/resolvers.ts';
import { normalTag } from './inputs.ts';
import type { Context } from './loaders.ts';
import { publishArticle } from './rules/publishing.ts';
import { articlesOf, findArticles, listArticles, listTags, requireArticle } from './rules/reading.ts';
import { unvoteArticle, voteArticle } from './rules/voting.ts';
import { createArticle, deleteArticle, updateArticle } from './rules/writing.ts';
import { countArticles } from './store/listing.ts';

export const resolvers: Resolvers = {
  Query: {
    article: (_, { id }, { loaders }) => loaders.article.load(id),
    findArticles: (_, args, context) => findArticles(context, args),
    articles: (_, args, context) => listArticles(context, args),
    tags: (_, args, context) => listTags(context, args),
    totals: () => ({}),
  },
  Mutation: {
    createArticle: (_, args, context) => createArticle(context, args),
    updateArticle: (_, args, context) => updateArticle(context, args),
    publishArticle: (_, args, context) => publishArticle(context, args),
    deleteArticle: (_, { id }, context) => deleteArticle(context, id),
    voteArticle: (_, { id }, context) => voteArticle(context, id),
    unvoteArticle: (_, { id }, context) => unvoteArticle(context, id),
  },
  Subscription: {
    articlePublished: onEvent(
      ({ tag }) => ({
        type: 'Article.published',
        topic: typeof tag === 'string' ? normalTag(tag) : undefined,
      }),
      (id, { loaders }: Context) => loaders.article.load(id),
    ),
  },
  Totals: {
    articles: (_, __, { db }) => countArticles(db, {}),
  },
  Article: {
    __resolveReference: ({ id }, { loaders }) => loaders.article.load(id),
    content: resolveContent,
    author: ({ authorId }) => (authorId === null ? null : { id: authorId }),
    subjects: ({ id }, _, { loaders }) => loaders.subjects.load(id),
    votes: (article) => article,
  },
  Votes: {
    count: ({ voteCount }) => voteCount,
    mine: async ({ id }, _, { loaders }) => (await loaders.myVote.load(id)) !== null,
  },
  Planet: {
    articles: ({ id }, args, { loaders }) => articlesOf(loaders.articlesOf('planet'), id, args),
  },
  Satellite: {
    articles: ({ id }, args, { loaders }) => articlesOf(loaders.articlesOf('satellite'), id, args),
  },
  User: {
    articles: ({ id }, args, { loaders }) => articlesOf(loaders.articlesOf('author'), id, args),
  },
  PagedArticles: {
    articles: ({ rows }) => rows,
  },
  Pagination: paginationResolvers,
  ArticleConnection: connectionResolvers,
  ArticleEdge: edgeResolvers,
  PageInfo: pageInfoResolvers,
};

async function authorOf(_: unknown, { id }: { id: string }, context: Context): Promise<string | null> {
  return (await requireArticle(context, id)).authorId;
}

export const owners: Owners<Context> = {
  'Mutation.updateArticle': authorOf,
  'Mutation.publishArticle': authorOf,
  'Mutation.deleteArticle': authorOf,
};
