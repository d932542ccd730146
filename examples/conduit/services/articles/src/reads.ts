import { sql } from 'kysely';
import { isAnyOf, isStorable, type OffsetPage, type SliceArgs } from 'orrery/subgraph';
import { findUser } from './generated/calls.ts';
import type { Resolvers } from './generated/resolvers.ts';
import type { Context, Rows } from './generated/tables.ts';

export type ArticlePageModel = OffsetPage<Rows['articles']>;
type Filter = SliceArgs & { tag?: string | null; authorIds?: readonly (string | number)[]; fanId?: string };

const topTags = sql<{ tag: string }>`
  select tag from articles, unnest(tags) tag group by tag order by count(*) desc, tag limit 1000`;

function findArticles({ db, load }: Context, filter: Filter): Promise<ArticlePageModel> {
  const { tag, authorIds, fanId } = filter;
  return load.articles.page(filter, (query) => {
    if (tag) query = query.where(isStorable(tag) ? sql<boolean>`tags @> ${[tag]}` : sql.lit(false));
    if (authorIds) query = query.where(isAnyOf('author_id', authorIds));
    const favorites = db.selectFrom('favorites').select('article_id');
    if (fanId) query = query.where('id', 'in', favorites.where('user_id', '=', fanId));
    return query.orderBy('id', 'desc');
  });
}

export const reads = {
  Query: {
    article: (_, { slug }, { load }) => load.articles.bySlug(slug),
    articles: (_, args, context) => findArticles(context, args),
    tags: async (_, __, { db }) => (await topTags.execute(db)).rows.map(({ tag }) => tag),
  },
  ArticlePage: { articles: ({ rows }) => rows, total: ({ pagination }) => pagination.count() },
  Article: {
    isFavorite: async ({ id }, _, { caller, load }) =>
      caller.signedIn && !!(await load.favorites.byArticleIdAndUserId(id, caller.id)),
    favoritesCount: ({ id }, _, { load }) => load.favorites.countByArticleId(id),
    comments: ({ id }, args, { load }) => load.comments.byArticleId(id, args.limit ? args : undefined),
  },
  User: {
    articles: ({ id }, args, context) => findArticles(context, { ...args, authorIds: [id] }),
    async favorites({ id }, { author, ...args }, context) {
      const found = author ? await context.callService(findUser, { username: author }) : undefined;
      const authorIds = found && (found.userByUsername ? [found.userByUsername.id] : []);
      return findArticles(context, { ...args, fanId: String(id), authorIds });
    },
    feed: ({ followedIds }, args, context) =>
      findArticles(context, { ...args, authorIds: followedIds ?? [] }),
  },
} satisfies Partial<Resolvers>;
