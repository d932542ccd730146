import {
  countRows,
  inWindow,
  isInBatch,
  type ServiceRequest,
  type Slice,
  type Window,
} from '@orrery/subgraph';
import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Db, Tables } from '../generated/tables.ts';
import type { Filter, Sorting } from '../inputs.ts';
import type { ArticleModel, Wanted } from '../models.ts';
import { countPublic } from './counts.ts';
import { articleColumns, isPublic, readArticles, yieldingTo, type ArticleReader } from './reading.ts';
import type { Search } from './search.ts';

/** A filter whose `authorId` the rules have checked, and whose search they have prepared. */
export interface Selection extends Partial<Omit<Filter, 'search'>> {
  readonly search?: Search | undefined;
}

export interface Listing {
  readonly selection: Selection;
  readonly sorting: Sorting;
  readonly wanted: Wanted;
}

export type SortKey = string | number;

export interface ListedArticle extends ArticleModel {
  readonly sortKey: SortKey;
}

/** The cursors that bound a page in order of date. */
interface Cursors {
  readonly earliest?: object | undefined;
  readonly latest?: object | undefined;
}

type Articles = SelectQueryBuilder<Tables, 'articles', object>;

/** All that meet a selection, but for its phrases. */
function candidates(db: Db, selection: Selection, { earliest, latest }: Cursors = {}): Articles {
  const { search, tags, authorId, publishedAt, unpublished } = selection;
  let query = db
    .selectFrom('articles')
    .where(unpublished ? sql<SqlBool>`(${isPublic}) is not true` : yieldingTo(latest, isPublic));
  if (search) query = query.where(search.hasWords);
  if (tags) query = query.where(sql<SqlBool>`(tag_keys && ${tags} or tags && ${tags})`);
  if (authorId) query = query.where('author_id', '=', authorId);
  if (publishedAt?.from) query = query.where(yieldingTo(earliest, sql`published_at >= ${publishedAt.from}`));
  if (publishedAt?.to) {
    // Clients see milliseconds, so an article's own `publishedAt` has to include it.
    const end = sql<string>`date_trunc('milliseconds', ${publishedAt.to}::timestamptz) + interval '1 millisecond'`;
    query = query.where(yieldingTo(latest, sql`published_at < ${end}`));
  }
  return query;
}

const sortColumns = { PUBLISHED_AT: 'published_at', HEADLINE: 'headline_key', VOTES: 'vote_count' } as const;

function sortKeyOf({ field }: Sorting, { unpublished }: Selection): Expression<SortKey> {
  if (unpublished && field === 'PUBLISHED_AT') return sql<SortKey>`coalesce(published_at, created_at)`;
  return sql.ref<SortKey>(sortColumns[field]);
}

/** One page of the candidates. Phrases are checked in the page's order, and only until it is full. */
function pageOf(
  db: Db,
  found: Articles,
  search: Search | undefined,
  inOrder: (articles: Articles) => Articles,
  { offset, limit }: { readonly offset?: number; readonly limit: number },
): Articles {
  if (!search?.hasPhrases) return (offset ? inOrder(found).offset(offset) : inOrder(found)).limit(limit);
  // The offset keeps PostgreSQL from moving the check to before the sort.
  const sorted = inOrder(found).select('id').clearLimit().offset(0);
  const ids = sql`(
    select id from ${sorted} as sorted where (select ${search.hasPhrases} from articles where id = sorted.id)
    offset ${offset ?? 0} limit ${limit})`;
  return inOrder(db.selectFrom('articles').where(isInBatch('id', ids)));
}

/**
 * A page of all public articles by date. The skipped ones are counted in the index, and not read. With its numbers in
 * subqueries every page has one plan, which PostgreSQL then keeps: planning would take longer than running.
 */
function pageByDate(
  db: Db,
  inOrder: (articles: Articles) => Articles,
  direction: 'asc' | 'desc',
  { offset, limit }: Slice,
): Articles {
  const hidden = (value: number): Expression<number> => sql<number>`(select ${value}::integer)`;
  const start = inOrder(candidates(db, {}))
    .select(['published_at', 'id'])
    .offset(hidden(offset))
    .limit(sql.lit(1));
  const fromStart =
    direction === 'asc'
      ? sql<SqlBool>`(published_at, id) >= ${start} and ${isPublic}`
      : sql<SqlBool>`(published_at, id) <= ${start}`;
  return inOrder(db.selectFrom('articles').where(fromStart)).limit(hidden(limit));
}

const isEverything = (selection: Selection): boolean => !Object.values(selection).some(Boolean);

export function articlesAtOffset(
  reader: ArticleReader,
  { selection, sorting, wanted }: Listing,
  slice: Slice,
): Promise<ArticleModel[]> {
  const direction = sorting.direction === 'ASC' ? 'asc' : 'desc';
  const inOrder = (articles: Articles): Articles =>
    articles.orderBy(sortKeyOf(sorting, selection), direction).orderBy('id', direction);
  const page =
    sorting.field === 'PUBLISHED_AT' && isEverything(selection)
      ? pageByDate(reader.db, inOrder, direction, slice)
      : pageOf(reader.db, candidates(reader.db, selection), selection.search, inOrder, slice);
  return readArticles(reader, page.select(articleColumns(wanted)), wanted);
}

export function articlesInWindow(
  reader: ServiceRequest<Tables>,
  { selection, sorting, wanted }: Listing,
  window: Window<SortKey>,
): Promise<ListedArticle[]> {
  const key = sortKeyOf(sorting, selection);
  const descending = sorting.direction === 'DESC';
  const isByDate = sorting.field === 'PUBLISHED_AT';
  const [earliest, latest] = descending ? [window.before, window.after] : [window.after, window.before];
  const inOrder = (articles: Articles): Articles => inWindow(articles, { key, id: 'id', descending }, window);
  const read = (found: Articles): Promise<ListedArticle[]> => {
    const page = pageOf(reader.db, found, selection.search, inOrder, window);
    return readArticles(
      reader,
      page.select([...articleColumns(wanted), sql<SortKey>`${key}`.as('sortKey')]),
      wanted,
    );
  };
  const found = candidates(reader.db, selection, isByDate ? { earliest, latest } : {});
  if (!isByDate) return read(found);
  // A scheduled article is listed for its author under a date that has yet to come.
  const datedBy = (until: string): Expression<SqlBool> =>
    selection.unpublished
      ? sql`(published_at is not null or created_at <= ${until})`
      : yieldingTo(latest, sql`published_at <= ${until}`);
  return reader.readSettled(
    (until) => read(until ? found.where(datedBy(until)) : found),
    ({ sortKey }) => String(sortKey),
  );
}

export function countArticles(db: Db, selection: Selection): Promise<number> {
  if (isEverything(selection)) return countPublic(db);
  const found = candidates(db, selection);
  return countRows(selection.search?.hasPhrases ? found.where(selection.search.hasPhrases) : found);
}
