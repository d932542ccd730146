import type { RevocationPage } from '@orrery/runtime';
import { unlessWithheld } from '@orrery/subgraph';
import { sql, type RawBuilder } from 'kysely';
import type { Db } from '../generated/tables.ts';

/** An entry outlasts every token that it concerns. Only a deletion concerns a provider's, whose lifetime is not known. */
function keptUntil(tokenTtlS: number): RawBuilder<string> {
  return sql`changed_at + make_interval(secs => case state when 'deleted' then 86400 else ${tokenTtlS}::integer end + 300)`;
}

/**
 * The cursor has the oldest transaction that was still open, so one that commits late is not missed. A promoted
 * standby, or a server after a crash, uses transaction ids again. So it also says which server gave it, and when.
 * Ids are hashed, since anybody may ask.
 */
async function readSince(
  db: Db,
  tokenTtlS: number,
  cursor: string | undefined,
  present: RawBuilder<unknown>,
): Promise<RevocationPage> {
  const [, xid = '0', server = '', seconds = '0'] =
    /^(\d{1,18})-(\d{1,18})-(\d{1,11})$/.exec(cursor ?? '') ?? [];
  const { rows } = await sql<RevocationPage>`
    with now (oldest, server) as (select ${present})
    select concat_ws('-', oldest, server, floor(extract(epoch from now()))::bigint) as cursor, (
      select coalesce(json_agg(json_build_object(
        'key', left(encode(sha256(convert_to(id::text, 'UTF8')), 'hex'), 32), 'state', state, 'demotions', coalesce(times, 0),
        'at', extract(epoch from changed_at), 'keepS', extract(epoch from ${keptUntil(tokenTtlS)} - now()))), '[]')
      from revocations left join demotions on user_id = id
      where (xid >= case when server = ${server} and ${xid}::xid8 <= oldest then ${xid}::xid8 else '0' end
             or changed_at >= to_timestamp(${seconds}))
        and ${keptUntil(tokenTtlS)} > now()
    ) as entries from now`.execute(db);
  return rows[0] ?? { cursor: '0', entries: [] };
}

const present = sql`pg_snapshot_xmin(pg_current_snapshot()), floor(extract(epoch from pg_postmaster_start_time()) * 1e6)::bigint::text`;
const ifAllowed = unlessWithheld();

/** Where the server will not say where it stands, that is the whole list each time. */
export function revocationsSince(
  db: Db,
  tokenTtlS: number,
  cursor: string | undefined,
): Promise<RevocationPage> {
  return ifAllowed(
    () => readSince(db, tokenTtlS, cursor, present),
    () => readSince(db, tokenTtlS, undefined, sql`'0'::xid8, '0'::text`),
  );
}

export async function deleteOldRevocations(db: Db, tokenTtlS: number): Promise<void> {
  await db
    .deleteFrom('revocations')
    .where(sql<boolean>`${keptUntil(tokenTtlS)} < now()`)
    .execute();
}
