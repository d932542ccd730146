import { isInBatch, writeTime } from '@orrery/subgraph';
import { sql, type RawBuilder, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Db, Tables } from '../generated/tables.ts';
import { isPublic } from './reading.ts';

/** An article that has become public, and whose event is to be logged. */
export interface Announcement {
  readonly id: string;
  readonly tags: readonly string[];
}

function dueArticles(db: Db): SelectQueryBuilder<Tables, 'articles', { id: string }> {
  return db
    .selectFrom('articles')
    .select('id')
    .where(sql<SqlBool>`not announced`)
    .where(isPublic);
}

export async function hasDueArticle(db: Db): Promise<boolean> {
  return (await dueArticles(db).limit(1).executeTakeFirst()) !== undefined;
}

/** Marks a batch of public articles as announced, oldest first. */
export function markAnnounced(db: Db): Promise<Announcement[]> {
  const due = dueArticles(db).orderBy('published_at').limit(100);
  return db
    .with('marked', (query) =>
      query
        .updateTable('articles')
        .set({ announced: true })
        .where(isInBatch('id', due.forNoKeyUpdate().skipLocked()))
        .returning(['id', 'tags', 'published_at']),
    )
    .selectFrom('marked')
    .select(['id', 'tags'])
    .orderBy('published_at')
    .orderBy('id')
    .execute();
}

/** When an article is to be public: at a time, as its transaction commits, or for a draft never. */
export type Moment = { readonly at: string } | 'now' | 'never';

export type Stamped = Announcement & { readonly isPublic: boolean };

/** Dates an article that this transaction has locked. Readers wait for it from then on. Undefined if it is left as it is. */
async function stamp(
  db: Db,
  id: string,
  moment: Moment,
  changes: RawBuilder<unknown>,
  condition: RawBuilder<unknown>,
): Promise<Stamped | undefined> {
  const date =
    moment === 'now' ? sql`clock.time` : sql`${moment === 'never' ? null : moment.at}::timestamptz`;
  const { rows } = await sql<Stamped>`
    with clock as materialized (select ${writeTime} as time),
    stamped as (
      update articles set published_at = ${date}, announced = (${date} <= clock.time) is true, modified_at = clock.time, ${changes}
      from clock where id = ${id} and ${condition}
      returning id, tags, published_at, announced
    ),
    copied as (update subjects set published_at = stamped.published_at from stamped where article_id = stamped.id)
    select id, tags, announced as "isPublic" from stamped`.execute(db);
  return rows[0];
}

export function stampNewArticle(db: Db, id: string, moment: Moment): Promise<Stamped | undefined> {
  return stamp(db, id, moment, sql`created_at = clock.time`, sql`true`);
}

/** Undefined if the article is gone, or is public already and so stays as it is. */
export async function setPublishingTime(db: Db, id: string, moment: Moment): Promise<Stamped | undefined> {
  // Any wait for the row comes before the date is taken.
  await db.selectFrom('articles').select('id').where('id', '=', id).forNoKeyUpdate().execute();
  const changes = sql`version = version + 1, indexed_version = indexed_version + 1`;
  return stamp(db, id, moment, changes, sql`(published_at <= clock.time) is not true`);
}
