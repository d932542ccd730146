import { countRows, inWindow, type Slice, type Window } from '@orrery/subgraph';
import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Tag } from '../generated/resolvers.ts';
import type { Filter, Sorting } from '../inputs.ts';
import type { ArticleModel } from '../models.ts';
import { searchOf } from '../search-text.ts';
import type { Db, Tables } from '../tables.ts';
import { articleColumns, isPublic, yieldingTo } from './articles.ts';

/** A filter whose `authorId` the rules have checked. */
export type Selection = Partial<Filter>;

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
  if (search?.trim())
    query = query.where(sql<SqlBool>`words @@ websearch_to_tsquery('english', ${searchOf(search)})`);
  if (tags) query = query.where(sql<SqlBool>`tags && ${tags}`);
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
  return search?.trim() ? sql<SortKey>`coalesce(${column}, ${column})` : column;
}

export function articlesAtOffset(
  db: Db,
  selection: Selection,
  sorting: Sorting,
  slice: Slice,
): Promise<ArticleModel[]> {
  const direction = sorting.direction === 'ASC' ? 'asc' : 'desc';
  return selected(db, selection)
    .select(articleColumns)
    .orderBy(sortKeyOf(sorting, selection), direction)
    .orderBy('id', direction)
    .offset(slice.offset)
    .limit(slice.limit)
    .execute();
}

export function articlesInWindow(
  db: Db,
  selection: Selection,
  sorting: Sorting,
  window: Window<SortKey>,
): Promise<ListedArticle[]> {
  const key = sortKeyOf(sorting, selection);
  const descending = sorting.direction === 'DESC';
  const [earliest, latest] = descending ? [window.before, window.after] : [window.after, window.before];
  return selected(db, selection, sorting.field === 'PUBLISHED_AT' ? { earliest, latest } : {})
    .select([...articleColumns, sql<SortKey>`${key}`.as('sortKey')])
    .$call((query) => inWindow(query, { key, id: 'id', descending }, window))
    .execute();
}

export function countArticles(db: Db, selection: Selection): Promise<number> {
  return countRows(selected(db, selection));
}

export function countTags(db: Db, limit: number): Promise<Tag[]> {
  return db
    .selectFrom(
      selected(db, {})
        .select(sql<string>`unnest(tags) collate "C"`.as('name'))
        .as('used'),
    )
    .select(({ fn }) => ['name', fn.countAll<number>().as('articleCount')])
    .groupBy('name')
    .orderBy('articleCount', 'desc')
    .orderBy('name')
    .limit(limit)
    .execute();
}
