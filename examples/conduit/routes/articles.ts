import { z } from 'zod';
import { route } from '../generated/operations.ts';
import type { ArticleFragment, CommentFragment, PageFragment } from '../generated/operations.ts';
import { profile, text, toProfile } from './users.ts';

const written = { createdAt: z.iso.datetime(), updatedAt: z.iso.datetime(), author: profile };
const draft = z.object({ title: text, description: text, body: text, tagList: z.array(text).nullish() });
const derived = { slug: text, tagList: z.array(text), favorited: z.boolean(), favoritesCount: z.int() };
const whole = draft.extend({ ...written, ...derived });
const page = z.object({ articles: z.array(whole.omit({ body: true })), articlesCount: z.int() });
const comment = z.object({ ...written, id: z.int(), body: text });
const limit = z.int().min(1).default(20);
const atMost100 = (given: number): number => Math.min(given, 100);
const slice = z.object({ offset: z.int32().min(0).default(0), limit: limit.transform(atMost100) });
type Sent<Article> = { body: { article: Article } };

const oneArticle = {
  response: z.object({ article: whole }),
  answer: ({ article }: { article: ArticleFragment }) => ({
    article: { ...article, author: toProfile(article.author) },
  }),
};

function withTags<T extends Partial<z.infer<typeof draft>>>({ body }: Sent<T>): T & { tags?: string[] } {
  return { ...body.article, tags: body.article.tagList?.filter((tag) => tag.trim()) };
}

function toPage(found: PageFragment | null | undefined): z.input<typeof page> {
  const articles = found?.articles.map((each) => ({ ...each, author: toProfile(each.author) })) ?? [];
  return { articles, articlesCount: found?.total ?? 0 };
}

function toComment({ id, body, createdAt, author }: CommentFragment): z.input<typeof comment> {
  return { id: Number(id), body, createdAt, updatedAt: createdAt, author: toProfile(author) };
}

export const articleRoutes = [
  route('GetArticles', {
    query: slice.extend({ tag: text.optional(), author: text.optional(), favorited: text.optional() }),
    request({ query: { favorited, ...query } }) {
      const user = favorited || query.author || '';
      return { ...query, user, ofUser: !!user, ofFan: !!favorited };
    },
    response: page,
    answer: ({ articles, user }) => toPage(articles ?? user?.articles ?? user?.favorites),
  }),
  route('GetArticlesFeed', { query: slice, response: page, answer: ({ me }) => toPage(me.feed) }),
  route('GetArticle', oneArticle),
  route('CreateArticleFavorite', oneArticle),
  route('DeleteArticleFavorite', oneArticle),
  route('CreateArticle', { ...oneArticle, body: z.object({ article: draft }), request: withTags }),
  route('UpdateArticle', { ...oneArticle, body: z.object({ article: draft.partial() }), request: withTags }),
  route('GetArticleComments', {
    response: z.object({ comments: z.array(comment) }),
    answer: ({ article }) => ({ comments: article.comments.map(toComment) }),
  }),
  route('CreateArticleComment', {
    body: z.object({ comment: z.object({ body: text }) }),
    request: ({ body }) => body.comment,
    response: z.object({ comment }),
    answer: ({ addComment }) => ({ comment: toComment(addComment) }),
  }),
];
