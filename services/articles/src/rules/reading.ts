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
  type OffsetPage,
  type Order,
  type Window,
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
import type { Db } from '../generated/tables.ts';
import {
  findArticlesInput,
  newestFirst,
  selectionInput,
  tagsInput,
  type Filter,
  type Sorting,
} from '../inputs.ts';
import type { ArticlesOfParent, Context } from '../loaders.ts';
import type { ArticleConnectionModel, ArticleModel, Wanted } from '../models.ts';
import { countTags } from '../store/counts.ts';
import * as store from '../store/listing.ts';
import { articleEvenIfHidden } from '../store/reading.ts';
import { prepareSearch } from '../store/search.ts';

const sortKeys = { PUBLISHED_AT: dateTime, HEADLINE: storableText(1000), VOTES: z.int32() };

function orderOf({ field, direction }: Sorting): Order<store.SortKey> {
  return { name: `${field} ${direction}`, key: sortKeys[field] };
}

const newest = orderOf(newestFirst);
const newestWindow = windowInput(newest);
const newestConnection = selectionInput.and(newestWindow);

/** No user has this id, so a filter on it finds nothing. */
const nobody = '00000000-0000-0000-0000-000000000000';

/** Whose articles this caller may list, if the filter narrows that. */
function authorFor(caller: Caller, filter: Filter | undefined): string | undefined {
  const authorId = filter?.authorId === undefined ? undefined : (parseUuid(filter.authorId) ?? nobody);
  if (!filter?.unpublished) return authorId;
  const { id } = requireUser(caller);
  const mayList = authorId === undefined || authorId === id || isAdmin(caller);
  return mayList ? (authorId ?? id) : nobody;
}

async function selectionFor(
  { db, caller }: Context,
  filter: Filter | undefined,
  { field }: Sorting,
): Promise<store.Selection> {
  if (field === 'VOTES') requireUser(caller);
  const authorId = authorFor(caller, filter);
  return {
    ...filter,
    authorId,
    search: filter?.search?.trim() ? await prepareSearch(db, filter.search) : undefined,
  };
}

/** An article that the caller may see. A hidden one is as NOT_FOUND as one that never was. */
export async function requireArticle({ loaders }: Context, id: string): Promise<ArticleModel> {
  const article = await loaders.article.load(id, {});
  if (!article) throw articleNotFound();
  return article;
}

/** An article as a transaction is about to commit it. */
export async function readBack(
  context: Context,
  transaction: Db,
  id: string,
  wanted: Wanted,
): Promise<ArticleModel> {
  const article = await articleEvenIfHidden({ ...context, db: transaction }, id, wanted);
  if (!article) throw articleNotFound();
  return article;
}

export async function findArticles(
  context: Context,
  args: QueryFindArticlesArgs,
  wanted: Wanted,
): Promise<OffsetPage<ArticleModel>> {
  const { filter, orderBy: sorting, ...slice } = parseInput(findArticlesInput, args);
  const selection = await selectionFor(context, filter, sorting);
  return offsetPage(
    slice,
    (wider) => store.articlesAtOffset(context, { selection, sorting, wanted }, wider),
    () => store.countArticles(context.db, selection),
  );
}

/** An inclusive window only asks whether there is a row. */
const wantedIn = ({ inclusive }: Window<store.SortKey>, wanted: Wanted): Wanted => (inclusive ? {} : wanted);

export async function listArticles(
  context: Context,
  args: QueryArticlesArgs,
  wanted: Wanted,
): Promise<ArticleConnectionModel> {
  const order = orderOf({
    field: args.orderBy?.field ?? 'PUBLISHED_AT',
    direction: args.orderBy?.direction ?? 'DESC',
  });
  const input = order.name === newest.name ? newestConnection : selectionInput.and(windowInput(order));
  const { filter, orderBy: sorting, ...window } = parseInput(input, args);
  const selection = await selectionFor(context, filter, sorting);
  return connection(window, {
    order,
    fetchRows: (wider) =>
      store.articlesInWindow(context, { selection, sorting, wanted: wantedIn(wider, wanted) }, wider),
    count: () => store.countArticles(context.db, selection),
  });
}

export function articlesOf(
  { page, count }: ArticlesOfParent,
  parentId: string | number,
  args: PlanetArticlesArgs,
  wanted: Wanted,
): Promise<ArticleConnectionModel> {
  return connection(parseInput(newestWindow, args), {
    order: newest,
    fetchRows: (window) => page.load(parentId, { ...window, ...wantedIn(window, wanted) }),
    count: () => count.load(parentId),
  });
}

export function listTags({ db }: Context, args: QueryTagsArgs): Promise<Tag[]> {
  return countTags(db, parseInput(tagsInput, args).limit);
}
