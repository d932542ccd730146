import { deleteEntity, isStorable, now, requireUser, writeReferring, type Owners } from 'orrery/subgraph';
import { ApiError, listOf, optional, parseInput, storableText, text, trimmedText } from 'orrery/subgraph';
import { z } from 'zod';
import type { MutationResolvers } from './generated/resolvers.ts';
import { columns, type Context, type Rows } from './generated/tables.ts';

const tags = optional(listOf(trimmedText(100), 20).transform((given) => [...new Set(given)].toSorted()));
const body = text(100_000);
const draft = z.object({ title: text(255), description: storableText(1000), body, tags });

const notFound = (): ApiError => new ApiError('NOT_FOUND', 'There is no such article or comment.');
const find = ({ load }: Context, slug: string): Promise<Rows['articles']> =>
  load.articles.bySlug(slug).orThrow(notFound);

/** The article, which nobody can delete until the transaction ends. */
function hold(db: Context['db'], slug: string): Promise<Rows['articles']> {
  const query = db.selectFrom('articles').select(columns.articles).forKeyShare();
  return query.where('slug', '=', isStorable(slug) ? slug : '').executeTakeFirstOrThrow(notFound);
}

function setFavorite(context: Context, slug: string, isOn: boolean): Promise<Rows['articles']> {
  const { id } = requireUser(context.caller);
  return writeReferring(context, { 'favorites.user_id': id }, async (db) => {
    const article = await hold(db, slug);
    const row = { article_id: article.id, user_id: id };
    const insert = db.insertInto('favorites').values(row);
    const remove = db.deleteFrom('favorites').where((sql) => sql.and(row));
    await (isOn ? insert.onConflict((taken) => taken.doNothing()) : remove).execute();
    return article;
  });
}

export const mutations: MutationResolvers = {
  createArticle(_, args, context) {
    const row = { ...parseInput(draft, args), author_id: requireUser(context.caller).id };
    return writeReferring(context, { 'articles.author_id': row.author_id }, (db) =>
      db.insertInto('articles').values(row).returning(columns.articles).executeTakeFirst(),
    );
  },
  updateArticle(_, args, { db }) {
    const update = db.updateTable('articles').set({ ...parseInput(draft.partial(), args), updated_at: now });
    return update.where('slug', '=', args.slug).returning(columns.articles).executeTakeFirst();
  },
  deleteArticle: async (_, { slug }, context) =>
    deleteEntity(context, 'articles', (await find(context, slug)).id),
  favoriteArticle: (_, { slug }, context) => setFavorite(context, slug, true),
  unfavoriteArticle: (_, { slug }, context) => setFavorite(context, slug, false),
  addComment(_, args, context) {
    const row = { ...parseInput(z.object({ body }), args), author_id: requireUser(context.caller).id };
    return writeReferring(context, { 'comments.author_id': row.author_id }, async (db) => {
      const insert = db.insertInto('comments').values({ ...row, article_id: (await hold(db, args.slug)).id });
      return insert.returning(columns.comments).executeTakeFirst();
    });
  },
  deleteComment: (_, { id }, context) => deleteEntity(context, 'comments', id),
};

export const owners: Owners<Context> = {
  User: ({ id }: { id: string }) => id,
  Mutation: async (_, { slug }: { slug: string }, context) => (await find(context, slug)).authorId,
  async 'Mutation.deleteComment'(_, { slug, id }: { slug: string; id: string }, context) {
    const comment = await context.load.comments.byId(id);
    if (comment?.articleId !== (await find(context, slug)).id) throw notFound();
    return comment.authorId;
  },
};
