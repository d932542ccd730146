import {
  connectionResolvers,
  edgeResolvers,
  onEvent,
  pageInfoResolvers,
  resolveText,
  selects,
  type Owners,
} from '@orrery/subgraph';
import type { GraphQLResolveInfo } from 'graphql';
import type { Resolvers } from './generated/resolvers.ts';
import type { Context } from './loaders.ts';
import type { Wanted } from './models.ts';
import { deleteArticle } from './rules/deleting.ts';
import { publishArticle } from './rules/publishing.ts';
import { articlesOf, findArticles, listArticles, listTags, requireArticle } from './rules/reading.ts';
import { unvoteArticle, voteArticle } from './rules/voting.ts';
import { createArticle, updateArticle } from './rules/writing.ts';
import { countPublic } from './store/counts.ts';
import { formsOfTag } from './tags.ts';

/** What is selected of the articles that are at these places under a field. */
function wantedAt(...places: string[]): (info: GraphQLResolveInfo) => Wanted {
  const anyOf = (...fields: string[]): ((info: GraphQLResolveInfo) => boolean) => {
    const paths = places.flatMap((place) => fields.map((field) => place + field));
    return (info) => selects(info, ...paths);
  };
  const [content, subjects, votes, myVote] = [
    anyOf('content'),
    anyOf('subjects'),
    anyOf('votes'),
    anyOf('votes.mine'),
  ];
  const details = anyOf('tags', 'version', 'publishedAt', 'createdDate', 'lastModifiedDate');
  return (info) => ({
    content: content(info),
    subjects: subjects(info),
    details: details(info),
    votes: votes(info),
    myVote: myVote(info),
  });
}

const ofOne = wantedAt('');
const ofPage = wantedAt('articles.');
const ofConnection = wantedAt('nodes.', 'edges.node.');

export const resolvers: Resolvers = {
  Query: {
    article: (_, { id }, { loaders }, info) => loaders.article.load(id, ofOne(info)),
    findArticles: (_, args, context, info) => findArticles(context, args, ofPage(info)),
    articles: (_, args, context, info) => listArticles(context, args, ofConnection(info)),
    tags: (_, args, context) => listTags(context, args),
    totals: () => ({}),
  },
  Mutation: {
    createArticle: (_, args, context, info) => createArticle(context, args, ofOne(info)),
    updateArticle: (_, args, context, info) => updateArticle(context, args, ofOne(info)),
    publishArticle: (_, args, context, info) => publishArticle(context, args, ofOne(info)),
    deleteArticle: (_, { id }, context) => deleteArticle(context, id),
    voteArticle: (_, { id }, context, info) => voteArticle(context, id, ofOne(info)),
    unvoteArticle: (_, { id }, context, info) => unvoteArticle(context, id, ofOne(info)),
  },
  Subscription: {
    articlePublished: onEvent(
      ({ tag }) => ({
        type: 'Article.published',
        topic: typeof tag === 'string' ? formsOfTag(tag) : undefined,
      }),
      (id, { loaders }: Context, info) => loaders.article.load(id, ofOne(info)),
    ),
  },
  Totals: {
    articles: (_, __, { db }) => countPublic(db),
  },
  Article: {
    __resolveReference: ({ id }, { loaders }, info) => loaders.article.load(id, ofOne(info)),
    content: resolveText,
    author: ({ authorId }) => (authorId === null ? null : { id: authorId }),
    votes: ({ voteCount: count, hasMyVote }) =>
      count === undefined ? null : { count, mine: hasMyVote === true },
  },
  Planet: {
    articles: ({ id }, args, { loaders }, info) =>
      articlesOf(loaders.articlesOf.planet, id, args, ofConnection(info)),
  },
  Satellite: {
    articles: ({ id }, args, { loaders }, info) =>
      articlesOf(loaders.articlesOf.satellite, id, args, ofConnection(info)),
  },
  User: {
    articles: ({ id }, args, { loaders }, info) =>
      articlesOf(loaders.articlesOf.author, id, args, ofConnection(info)),
  },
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
