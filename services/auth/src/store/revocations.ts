import type { RevocationPage } from '@orrery/runtime';
import { sql, type RawBuilder } from 'kysely';
import type { Db } from '../tables.ts';

/** An entry outlasts every token that it concerns. Only a deletion concerns a provider's, whose lifetime is not known. */
function keptUntil(tokenTtlS: number): RawBuilder<string> {
  return sql`changed_at + make_interval(secs => case state when 'deleted' then 86400 else ${tokenTtlS}::integer end + 300)`;
}

/**
 * The cursor is the oldest transaction that was still open, so one that commits late is not missed. A cursor from
 * the future is from before a restore. Ids are hashed, since anybody may ask.
 */
export async function revocationsSince(
  db: Db,
  tokenTtlS: number,
  cursor: string | undefined,
): Promise<RevocationPage> {
  const after = /^\d{1,18}$/.test(cursor ?? '') ? cursor : '0';
  const { rows } = await sql<RevocationPage>`
    with now as (select pg_snapshot_xmin(pg_current_snapshot()) as oldest)
    select oldest::text as cursor, (
      select coalesce(json_agg(json_build_object(
        'key', left(encode(sha256(convert_to(id::text, 'UTF8')), 'hex'), 32), 'state', state,
        'at', extract(epoch from changed_at), 'keepS', extract(epoch from ${keptUntil(tokenTtlS)} - now()))), '[]')
      from revocations where xid >= case when ${after}::xid8 <= oldest then ${after}::xid8 else '0' end and ${keptUntil(tokenTtlS)} > now()
    ) as entries from now`.execute(db);
  return rows[0] ?? { cursor: '0', entries: [] };
}

export async function deleteOldRevocations(db: Db, tokenTtlS: number): Promise<void> {
  await db
    .deleteFrom('revocations')
    .where(sql<boolean>`${keptUntil(tokenTtlS)} < now()`)
    .execute();
}
