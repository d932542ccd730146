import { now } from '@orrery/subgraph';
import { recordAgainMs, usageLabels, type Use } from '@orrery/supergraph/in-use';
import { sql, type RawBuilder } from 'kysely';
import type { Db } from '../generated/tables.ts';

export const ago = (seconds: number): RawBuilder<string> =>
  sql<string>`now() - ${seconds}::float8 * interval '1 s'`;

/** An operation that is in use within a window was last recorded no earlier than this. */
export const recordedSince = (windowS: number): RawBuilder<string> =>
  ago(windowS + recordAgainMs / 1000 + 60);

interface Row {
  readonly hash: string;
  readonly label: string;
  readonly record: string;
}

/** Those that it has are renewed. Of the others it takes as many as `room` leaves space for. */
export async function saveRecords(
  db: Db,
  records: readonly Row[],
  room: { rows: number; bytes: number },
): Promise<void> {
  await sql`
    with given as (
      select *, exists (select from recorded_operations stored where stored.hash = given.hash) as known
      from json_to_recordset(${JSON.stringify(records)}) as given (hash text, label text, record text)
    ), taken as (
      select count(*) as rows, coalesce(sum(octet_length(record)), 0) as bytes from recorded_operations
    ), counted as (
      select *, count(*) over place as rows, sum(octet_length(record)) over place as bytes from given
      window place as (partition by known order by hash)
    )
    insert into recorded_operations (hash, label, record)
    select hash, label, record from counted, taken
    where known or (taken.rows + counted.rows <= ${room.rows} and taken.bytes + counted.bytes <= ${room.bytes})
    order by hash
    on conflict (hash) do update set last_seen = now()`.execute(db);
}

/** Those that were used within the window, each with its five busiest uses. */
export async function recordsInUse(db: Db, windowS: number): Promise<{ record: string; usedBy: Use[] }[]> {
  const { rows: uses } = await sql<Use & { label: string; place: number }>`
    select * from (
      select label, client, client_version as "clientVersion", operation, sum(count)::bigint as count, max(last_seen) as "lastSeen",
             row_number() over (partition by label order by sum(count) desc) as place
      from usage, unnest(coordinates) as label
      where last_seen >= ${ago(windowS)} and starts_with(label, ${usageLabels.operation})
      group by 1, 2, 3, 4
    ) as ranked where place <= 5`.execute(db);
  const byLabel = Map.groupBy(uses, ({ label }) => label);
  const records = await db
    .selectFrom('recorded_operations')
    .select(['label', 'record'])
    .where('last_seen', '>=', recordedSince(windowS))
    .execute();
  return records.flatMap(({ label, record }) => {
    const usedBy = byLabel.get(label)?.map(({ label: _label, place: _place, ...use }) => use);
    return usedBy ? { record, usedBy } : [];
  });
}

export async function deleteOldRecords(db: Db, days: number): Promise<void> {
  await db
    .deleteFrom('recorded_operations')
    .where('last_seen', '<', recordedSince(days * 86_400))
    .execute();
}

export async function saveCalls(
  db: Db,
  subgraph: string,
  calls: Readonly<Record<string, string>>,
): Promise<void> {
  const values = { calls: JSON.stringify(calls), created_at: now };
  await db
    .insertInto('service_calls')
    .values({ subgraph, ...values })
    .onConflict((taken) => taken.column('subgraph').doUpdateSet(values))
    .execute();
}

export function listCalls(
  db: Db,
): Promise<{ subgraph: string; calls: Record<string, string>; createdAt: string }[]> {
  return db
    .selectFrom('service_calls')
    .select(['subgraph', sql<Record<string, string>>`calls`.as('calls'), 'created_at as createdAt'])
    .execute();
}
