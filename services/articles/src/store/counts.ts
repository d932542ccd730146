import { foldCounts, mendCounts, type Job } from '@orrery/subgraph';
import { sql } from 'kysely';
import type { Tag } from '../generated/resolvers.ts';
import type { Db } from '../generated/tables.ts';

// Triggers count every article that has a date. Those whose date has not come are few, and are taken off here.
const scheduled = sql`(select tags, tag_keys from articles where published_at > now()) as scheduled`;

const tagsInUse = sql`
  select key collate "C", name collate "C", count(*) from articles, unnest(coalesce(tag_keys, tags), tags) as used (key, name)
  where published_at is not null and key <> '' and name is not null group by 1, 2`;

export function countJobs(db: Db): Job[] {
  return [
    foldCounts(db, 'article_counts'),
    foldCounts(db, 'tag_counts', ['key', 'name']),
    mendCounts(db, 'article_counts', sql`select count(published_at) from articles`),
    mendCounts(db, 'tag_counts', tagsInUse, ['key', 'name']),
  ];
}

export async function countPublic(db: Db): Promise<number> {
  const { rows } = await sql<{ count: number }>`
    select (coalesce(sum(count), 0) - (select count(*) from ${scheduled}))::bigint as count from article_counts`.execute(
    db,
  );
  return rows[0]?.count ?? 0;
}

/** Of a tag's spellings, it shows the first in the order of their bytes. */
export async function countTags(db: Db, limit: number): Promise<Tag[]> {
  const { rows } = await sql<Tag>`
    select min(name) as name, sum(count)::bigint as "articleCount"
    from (
      select key, name, sum(count) as count from (
        select key, name, count from tag_counts
        union all
        select key collate "C", name collate "C", -1 from ${scheduled}, unnest(coalesce(tag_keys, tags), tags) as used (key, name)
      ) as counts group by key, name having sum(count) > 0
    ) as spellings
    group by key order by 2 desc, key limit ${limit}`.execute(db);
  return rows;
}
