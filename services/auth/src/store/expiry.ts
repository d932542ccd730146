import { isInBatch, now, runInBatches } from '@orrery/subgraph';
import { sql, type RawBuilder } from 'kysely';
import type { Db } from '../tables.ts';
import { deleteOldRevocations } from './revocations.ts';

/** By the database's clock, which all replicas share. */
export function inSeconds(seconds: number): RawBuilder<string> {
  return sql<string>`now() + make_interval(secs => ${seconds})`;
}

/** A retired key stays for a token's lifetime, and for this much more in case clocks differ. */
const clockAllowanceS = 3600;

export async function deleteExpired(db: Db, tokenTtlS: number, signal: AbortSignal): Promise<void> {
  // Tokens first, so that no session has many left to take with it.
  for (const table of ['refresh_tokens', 'sessions', 'sign_in_attempts', 'mail_tokens', 'outbox'] as const) {
    await runInBatches(
      db,
      async (transaction, limit) => {
        const expired = transaction
          .selectFrom(table)
          .select(sql`ctid`.as('ctid'))
          .where('expires_at', '<', now);
        const batch = expired.orderBy('expires_at').limit(limit).forUpdate().skipLocked();
        const result = await transaction
          .deleteFrom(table)
          .where(isInBatch('ctid', batch))
          .executeTakeFirstOrThrow();
        return Number(result.numDeletedRows);
      },
      signal,
    );
  }
  await deleteOldRevocations(db, tokenTtlS);
  await db
    .deleteFrom('signing_keys')
    .where('retired_at', '<', inSeconds(-tokenTtlS - clockAllowanceS))
    .execute();
}
