import { isInBatch, now, runInBatches } from '@orrery/subgraph';
import { sql, type RawBuilder } from 'kysely';
import type { Db } from '../generated/tables.ts';
import { deleteOldRevocations } from './revocations.ts';

/** By the database's clock, which all replicas share. */
export function inSeconds(seconds: number): RawBuilder<string> {
  return sql<string>`now() + make_interval(secs => ${seconds})`;
}

/** A retired key stays for a token's lifetime, and for this much more in case clocks differ. */
const clockAllowanceS = 3600;

type Expiring = 'refresh_tokens' | 'sessions' | 'sign_in_attempts' | 'mail_tokens' | 'outbox' | 'notices';

export async function deleteExpiredIn(db: Db, table: Expiring, signal: AbortSignal): Promise<void> {
  const expired = db
    .selectFrom(table)
    .select(sql`ctid`.as('ctid'))
    .where('expires_at', '<', now)
    .orderBy('expires_at');
  if (!(await expired.limit(1).executeTakeFirst())) return;
  await runInBatches(
    db,
    async (transaction, limit) => {
      const result = await transaction
        .deleteFrom(table)
        .where(isInBatch('ctid', expired.limit(limit).forUpdate().skipLocked()))
        .executeTakeFirstOrThrow();
      return Number(result.numDeletedRows);
    },
    signal,
  );
}

export async function deleteExpired(db: Db, tokenTtlS: number, signal: AbortSignal): Promise<void> {
  for (const table of ['refresh_tokens', 'sign_in_attempts', 'mail_tokens', 'outbox', 'notices'] as const)
    await deleteExpiredIn(db, table, signal);
  await deleteOldRevocations(db, tokenTtlS);
  await db
    .deleteFrom('signing_keys')
    .where('retired_at', '<', inSeconds(-tokenTtlS - clockAllowanceS))
    .execute();
}
