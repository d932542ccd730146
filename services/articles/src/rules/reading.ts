import {
  connection,
  dateTime,
  isAdmin,
  offsetPage,
  parseInput,
  parseUuid,
  requireUser,
  storableText,
  windowInput,
  type Caller,
  type Order,
} from '@orrery/subgraph';
import { z } from 'zod';
import { articleNotFound } from '../errors.ts';
import type {
  PlanetArticlesArgs,
  QueryArticlesArgs,
  QueryFindArticlesArgs,
  QueryTagsArgs,
  Tag,
} from '../generated/resolvers.ts';
import {
  findArticlesInput,
  newestFirst,
  selectionInput,
  tagsInput,
  type Filter,
  type Sorting,
} from '../inputs.ts';
import type { ArticlesOfParent, Context } from '../loaders.ts';
import type { ArticleConnectionModel, ArticleModel, PagedArticlesModel } from '../models.ts';
import * as store from '../store/listing.ts';

const sortKeys = { PUBLISHED_AT: dateTime, HEADLINE: storableText(1000), VOTES: z.int32() };

function orderOf({ field, direction }: Sorting): Order<store.SortKey> {
  return { name: `${field} ${direction}`, key: sortKeys[field] };
}

const newest = orderOf(newestFirst);
const newestWindow = windowInput(newest);
const newestConnection = selectionInput.and(newestWindow);

/** No user has this id, so a filter on it finds nothing. */
const nobody = '00000000-0000-0000-0000-000000000000';

/** What the store may list for this caller. */
function selectionFor(caller: Caller, filter: Filter | undefined, { field }: Sorting): store.Selection {
  if (field === 'VOTES') requireUser(caller);
  const authorId = filter?.authorId === undefined ? undefined : (parseUuid(filter.authorId) ?? nobody);
  if (!filter?.unpublished) return { ...filter, authorId };
  const { id } = requireUser(caller);
  const mayList = authorId === undefined || authorId === id || isAdmin(caller);
  return { ...filter, authorId: mayList ? (authorId ?? id) : nobody };
}

/** An article that the caller may see. A hidden one is as NOT_FOUND as one that never was. */
export async function requireArticle({ loaders }: Context, id: string): Promise<ArticleModel> {
  const article = await loaders.article.load(id);
  if (!article) throw articleNotFound();
  return article;
}

export function findArticles(
  { db, caller }: Context,
  args: QueryFindArticlesArgs,
): Promise<PagedArticlesModel> {
  const { filter, orderBy, ...slice } = parseInput(findArticlesInput, args);
  const selection = selectionFor(caller, filter, orderBy);
  return offsetPage(
    slice,
    (wider) => store.articlesAtOffset(db, selection, orderBy, wider),
    () => store.countArticles(db, selection),
  );
}

export function listArticles(
  { db, caller }: Context,
  args: QueryArticlesArgs,
): Promise<ArticleConnectionModel> {
  const order = orderOf({
    field: args.orderBy?.field ?? 'PUBLISHED_AT',
    direction: args.orderBy?.direction ?? 'DESC',
  });
  const input = order.name === newest.name ? newestConnection : selectionInput.and(windowInput(order));
  const { filter, orderBy, ...window } = parseInput(input, args);
  const selection = selectionFor(caller, filter, orderBy);
  return connection(window, {
    order,
    fetchRows: (wider) => store.articlesInWindow(db, selection, orderBy, wider),
    count: () => store.countArticles(db, selection),
  });
}

export function articlesOf(
  { page, count }: ArticlesOfParent,
  parentId: string | number,
  args: PlanetArticlesArgs,
): Promise<ArticleConnectionModel> {
  return connection(parseInput(newestWindow, args), {
    order: newest,
    fetchRows: (window) => page.load(parentId, window),
    count: () => count.load(parentId),
  });
}

export function listTags({ db }: Context, args: QueryTagsArgs): Promise<Tag[]> {
  return store.countTags(db, parseInput(tagsInput, args).limit);
}
