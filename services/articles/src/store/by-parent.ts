import {
  inWindow,
  isAnyOf,
  parentIds,
  type ChildCount,
  type ServiceRequest,
  type Window,
} from '@orrery/subgraph';
import { sql, type SqlBool } from 'kysely';
import type { Db, Tables } from '../generated/tables.ts';
import type { Wanted } from '../models.ts';
import type { ListedArticle, SortKey } from './listing.ts';
import { articleColumns, isPublic, readArticles, yieldingTo } from './reading.ts';

/** For each kind of parent, the table whose index runs by parent, date and article. */
const parents = {
  author: { table: 'articles', column: 'author_id', article: 'id', type: 'uuid' },
  planet: { table: 'subjects', column: 'planet_id', article: 'article_id', type: 'integer' },
  satellite: { table: 'subjects', column: 'satellite_id', article: 'article_id', type: 'integer' },
} as const;

export type Parent = keyof typeof parents;
type ParentId = string | number;

export function articlesOfParents(
  reader: ServiceRequest<Tables>,
  parent: Parent,
  ids: readonly ParentId[],
  window: Window<SortKey> & Wanted,
): Promise<(ListedArticle & { parentId: ParentId })[]> {
  const { db } = reader;
  const { table, column, article, type } = parents[parent];
  const direction = window.backwards ? 'asc' : 'desc';
  const page = db
    .selectFrom(table)
    .select(sql.ref<string>(article).as('articleId'))
    .where(sql<SqlBool>`${sql.ref(column)} = "parentId"`)
    .where(yieldingTo(window.after, isPublic))
    .$call((query) =>
      inWindow(query, { key: sql.ref('published_at'), id: article, descending: true }, window),
    );
  const read = (rows: typeof page): Promise<(ListedArticle & { parentId: ParentId })[]> => {
    const pages = db
      .selectFrom(parentIds(ids, type))
      .crossJoinLateral(rows.as('page'))
      .innerJoin('articles', 'articles.id', 'page.articleId')
      .select([...articleColumns(window), 'parentId', sql.ref<SortKey>('published_at').as('sortKey')])
      .orderBy('published_at', direction)
      .orderBy('articles.id', direction);
    return readArticles(reader, pages, window);
  };
  return reader.readSettled(
    (until) => read(until ? page.where(yieldingTo(window.after, sql`published_at <= ${until}`)) : page),
    ({ sortKey }) => String(sortKey),
  );
}

export function countArticlesOfParents(
  db: Db,
  parent: Parent,
  ids: readonly ParentId[],
): Promise<ChildCount<ParentId>[]> {
  const { table, column } = parents[parent];
  return db
    .selectFrom(table)
    .select(({ fn }) => [sql.ref<ParentId>(column).as('parentId'), fn.countAll<number>().as('count')])
    .where(isAnyOf(column, ids))
    .where(isPublic)
    .groupBy(sql.ref(column))
    .execute();
}
