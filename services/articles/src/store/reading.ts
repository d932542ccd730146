import { isAdmin, isAnyOf, readSelected, type Caller, type Reader } from '@orrery/subgraph';
import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Tables } from '../generated/tables.ts';
import type { ArticleModel, Wanted } from '../models.ts';

const always = ['articles.id', 'author_id as authorId', 'headline'] as const;
const details = [
  'tags',
  'version',
  'articles.published_at as publishedAt',
  'created_at as createdDate',
  'modified_at as lastModifiedDate',
] as const;
const voteCount = ['vote_count as voteCount'] as const;

type Column = (typeof always | typeof details | typeof voteCount)[number];

export function articleColumns(wanted: Wanted): Column[] {
  return [...always, ...(wanted.details ? details : []), ...(wanted.votes ? voteCount : [])];
}

/** The clock alone makes a scheduled article public, so no job has to be on time. */
export const isPublic = sql<SqlBool>`published_at <= now()`;

/**
 * For a bound on the date that a cursor also bounds, from the same side. PostgreSQL starts an index scan at a
 * plain bound rather than at a cursor, and would walk every row between the two. This hides it from the index.
 */
export function yieldingTo(cursor: object | undefined, bound: Expression<SqlBool>): Expression<SqlBool> {
  return cursor ? sql<SqlBool>`(${bound}) is true` : bound;
}

export interface ArticleReader extends Reader<Tables> {
  readonly caller: Caller;
}

const subjects = sql`(
  select coalesce(json_agg(json_build_object(
    '__typename', case when planet_id is null then 'Satellite' else 'Planet' end,
    'id', coalesce(planet_id, satellite_id)
  ) order by planet_id is null, position), '[]')
  from subjects where article_id = page.id)`.as('subjects');

/** Reads articles with all that is wanted of them in one statement, so that each is of one version. */
export function readArticles<Scope, From extends keyof Scope, Row>(
  reader: ArticleReader,
  page: SelectQueryBuilder<Scope, From, Row>,
  wanted: Wanted,
): Promise<Row[]> {
  const { caller } = reader;
  const also = wanted.subjects ? [subjects] : [];
  const myVote =
    wanted.myVote && caller.signedIn
      ? [sql`(select true from votes where article_id = page.id and user_id = ${caller.id})`.as('hasMyVote')]
      : [];
  return readSelected(reader, page, {
    text: wanted.content ? 'articles.content' : undefined,
    also: [...also, ...myVote],
  });
}

/** It looks at the caller only for an id that no public article has, so that the usual answer is for anyone. */
export async function articlesByIds(
  reader: ArticleReader,
  ids: readonly string[],
  wanted: Wanted,
): Promise<ArticleModel[]> {
  const { db, caller } = reader;
  const withIds = (some: readonly string[]): SelectQueryBuilder<Tables, 'articles', ArticleModel> =>
    db.selectFrom('articles').select(articleColumns(wanted)).where(isAnyOf('id', some));
  const found = await readArticles(reader, withIds(ids).where(isPublic), wanted);
  if (found.length === ids.length || !caller.signedIn) return found;
  const publicIds = new Set(found.map(({ id }) => id));
  const rest = withIds(ids.filter((id) => !publicIds.has(id)));
  return [
    ...found,
    ...(await readArticles(reader, isAdmin(caller) ? rest : rest.where('author_id', '=', caller.id), wanted)),
  ];
}

export async function articleEvenIfHidden(
  reader: ArticleReader,
  id: string,
  wanted: Wanted,
): Promise<ArticleModel | undefined> {
  const article = reader.db.selectFrom('articles').select(articleColumns(wanted)).where('id', '=', id);
  return (await readArticles(reader, article, wanted))[0];
}
