import { countRows, isAnyOf } from '@orrery/subgraph';
import type { Evidence, EvidenceScope } from '@orrery/supergraph/check';
import { usageLabels } from '@orrery/supergraph/in-use';
import { sql } from 'kysely';
import type { Db } from '../generated/tables.ts';
import type { UsageEntry } from '../models.ts';
import { ago, recordedSince } from './operations.ts';

const today = sql<string>`current_date`;

/** How many rows today has, and which of these keys are among them. */
export async function rowsOfToday(
  db: Db,
  keys: readonly string[],
): Promise<{ count: number; known: Set<string> }> {
  const rows = db.selectFrom('usage').where('day', '=', today);
  const known = await rows.select('key').where(isAnyOf('key', keys)).execute();
  return { count: await countRows(rows), known: new Set(known.map(({ key }) => key)) };
}

export async function addUsage(
  db: Db,
  operations: number,
  entries: readonly (UsageEntry & { key: string })[],
): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    // In one order, so that two gateways' reports cannot wait for each other.
    await sql`
      insert into usage (day, key, client, client_version, operation, coordinates, count)
      select current_date, * from json_to_recordset(${JSON.stringify(entries)})
        as entry (key text, client text, "clientVersion" text, operation text, coordinates text[], count bigint)
      order by key
      on conflict (day, key) do update set count = usage.count + excluded.count, last_seen = now()`.execute(
      transaction,
    );
    if (operations === 0) return;
    await sql`
      insert into traffic (hour, operations) values (date_trunc('hour', now()), ${operations})
      on conflict (hour) do update set operations = traffic.operations + excluded.operations, last_seen = now()`.execute(
      transaction,
    );
  });
}

/** The operations within the window, and the record's age. It starts again after a silence of half the window. */
export async function trafficWithin(
  db: Db,
  windowS: number,
): Promise<{ operations: number; recordedS: number }> {
  const { rows } = await sql<{ operations: number; recordedS: number }>`
    select coalesce(sum(operations) filter (where last_seen >= ${ago(windowS)}), 0)::bigint as operations,
           coalesce(extract(epoch from now() - max(first_seen) filter (where silence is null or silence > ${windowS / 2})), 0)::float8 as "recordedS"
    from (select *, extract(epoch from first_seen - lag(last_seen) over (order by hour))::float8 as silence from traffic) as hours`.execute(
    db,
  );
  return rows[0] ?? { operations: 0, recordedS: 0 };
}

export async function usesOf(
  db: Db,
  coordinates: readonly string[],
  windowS: number,
  { contract, unrecorded, limit }: EvidenceScope & { limit: number },
): Promise<Evidence['uses']> {
  // A use that is counted by one coordinate alone may have come through any gateway.
  const inContract = contract
    ? sql`and (${usageLabels.contract + contract} = any(coordinates) or cardinality(coordinates) = 1)`
    : sql``;
  const isUnrecorded = unrecorded
    ? sql`and not exists (select from recorded_operations where label = any(coordinates) and recorded_operations.last_seen >= ${recordedSince(windowS)})`
    : sql``;
  const { rows } = await sql<Evidence['uses'][number]>`
    select coordinate, busiest.* from unnest(${coordinates}::text[]) as coordinate, lateral (
      select client, client_version as "clientVersion", operation, sum(count)::bigint as count, max(last_seen) as "lastSeen"
      from usage where coordinates @> array[coordinate] and last_seen >= ${ago(windowS)} ${inContract} ${isUnrecorded}
      group by 1, 2, 3 order by 4 desc, 1, 2, 3 limit ${limit}
    ) as busiest`.execute(db);
  return rows;
}

export async function fieldCounts(db: Db, windowS: number): Promise<{ coordinate: string; count: number }[]> {
  const { rows } = await sql<{ coordinate: string; count: number }>`
    select coordinate, sum(count)::bigint as count
    from (select coordinates, sum(count) as count from usage where last_seen >= ${ago(windowS)} group by 1) as shapes,
         unnest(coordinates) as coordinate
    where coordinate like '%.%' and coordinate not like '%.%.%' group by 1`.execute(db);
  return rows;
}

/** Traffic stays a day longer, to show that the longest window is covered. */
export async function deleteOldUsage(db: Db, days: number): Promise<void> {
  await db
    .deleteFrom('usage')
    .where('day', '<', sql<string>`current_date - ${days}::integer`)
    .execute();
  await db
    .deleteFrom('traffic')
    .where('hour', '<', ago((days + 1) * 86_400))
    .execute();
}
