import { countRows, inWindow, type Slice, type Window } from '@orrery/subgraph';
import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Tag } from '../generated/resolvers.ts';
import type { Filter, Sorting } from '../inputs.ts';
import type { ArticleModel, Wanted } from '../models.ts';
import type { Db, Tables } from '../tables.ts';
import { settledTime } from './publishing.ts';
import { articleColumns, isPublic, readArticles, yieldingTo, type ArticleReader } from './reading.ts';

/** A filter whose `authorId` the rules have checked, and whose search they have made a condition. */
export interface Selection extends Partial<Omit<Filter, 'search'>> {
  readonly search?: Expression<SqlBool> | undefined;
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

function selected(
  db: Db,
  selection: Selection,
  { earliest, latest }: Cursors = {},
): SelectQueryBuilder<Tables, 'articles', object> {
  const { search, tags, authorId, publishedAt, unpublished } = selection;
  let query = db
    .selectFrom('articles')
    .where(unpublished ? sql<SqlBool>`(${isPublic}) is not true` : yieldingTo(latest, isPublic));
  if (search) query = query.where(search);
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

function sortKeyOf({ field }: Sorting, { unpublished, search }: Selection): Expression<SortKey> {
  if (unpublished && field === 'PUBLISHED_AT') return sql<SortKey>`coalesce(published_at, created_at)`;
  const column = sql.ref<SortKey>(sortColumns[field]);
  // PostgreSQL expects any word in one row of 200, and would walk the whole order's index for a rare one.
  // No index has this expression, so a search starts from the index of words.
  return search ? sql<SortKey>`coalesce(${column}, ${column})` : column;
}

export function articlesAtOffset(
  reader: ArticleReader,
  { selection, sorting, wanted }: Listing,
  slice: Slice,
): Promise<ArticleModel[]> {
  const direction = sorting.direction === 'ASC' ? 'asc' : 'desc';
  const page = selected(reader.db, selection)
    .select(articleColumns)
    .orderBy(sortKeyOf(sorting, selection), direction)
    .orderBy('id', direction)
    .offset(slice.offset)
    .limit(slice.limit);
  return readArticles(reader, page, wanted);
}

export async function articlesInWindow(
  reader: ArticleReader,
  { selection, sorting, wanted }: Listing,
  window: Window<SortKey>,
): Promise<ListedArticle[]> {
  const key = sortKeyOf(sorting, selection);
  const descending = sorting.direction === 'DESC';
  const isByDate = sorting.field === 'PUBLISHED_AT';
  const [earliest, latest] = descending ? [window.before, window.after] : [window.after, window.before];
  const page = selected(reader.db, selection, isByDate ? { earliest, latest } : {})
    .select([...articleColumns, 'announced', sql<SortKey>`${key}`.as('sortKey')])
    .$call((query) => inWindow(query, { key, id: 'id', descending }, window));
  const rows = await readArticles(reader, page, wanted);
  if (!isByDate || selection.unpublished || rows.every(({ announced }) => announced)) return rows;
  // A scheduled article has just gone public by the clock, and one with an earlier date may still be committing.
  const settled = sql<SqlBool>`published_at <= ${await settledTime(reader.db)}`;
  return readArticles(reader, page.where(yieldingTo(latest, settled)), wanted);
}

export function countArticles(db: Db, selection: Selection): Promise<number> {
  return countRows(selected(db, selection));
}

/** Of a tag's spellings, it shows the first in the order of their bytes. */
export async function countTags(db: Db, limit: number): Promise<Tag[]> {
  const { rows } = await sql<Tag>`
    select min(name collate "C") as name, count(*) as "articleCount"
    from (select unnest(tags) as name, unnest(coalesce(tag_keys, tags)) collate "C" as key from articles where ${isPublic}) as used
    where key <> '' and name is not null group by key order by 2 desc, key limit ${limit}`.execute(db);
  return rows;
}
