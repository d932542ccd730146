import { sql, type Kysely } from 'kysely';
import type { CallService } from './call-service.ts';
import type { CleanUps } from './clean-ups.ts';
import { missingIds, type Reference } from './reference.ts';
import { removeTombstones, unfinishedDeletions } from './tombstones.ts';

interface Parts<Tables> {
  readonly db: Kysely<Tables>;
  readonly callService: CallService;
  readonly cleanUps: CleanUps;
}

/** Makes up for events that were pruned or lost, by asking the owner about every id in use. */
export async function reconcile<Tables>(
  reference: Reference<Tables>,
  { db, callService, cleanUps }: Parts<Tables>,
  signal: AbortSignal,
): Promise<void> {
  // A deletion that was lost has been undone, so its clean-up stops.
  const begun = (await unfinishedDeletions(db, reference.entity)).map(({ id }) => id);
  const stillGone = await missingIds(reference, begun, callService);
  await removeTombstones(
    db,
    reference.entity,
    begun.filter((id) => !stillGone.includes(id)),
  );

  for (const column of reference.storedIn) {
    const [table, id] = [sql.table(column.split('.')[0] ?? ''), sql.ref(column)];
    let ids: string[] = [];
    do {
      signal.throwIfAborted();
      const after = ids.at(-1);
      const { rows } = await sql<{ id: string | number }>`
        select distinct ${id} as id from ${table}
        where ${after === undefined ? sql`${id} is not null` : sql`${id} > ${after}`}
        order by 1 limit 500`.execute(db);
      ids = rows.map((row) => String(row.id));
      for (const missing of await missingIds(reference, ids, callService)) await cleanUps.begin(missing);
    } while (ids.length > 0);
  }
}
