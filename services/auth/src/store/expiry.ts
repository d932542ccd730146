import { now } from '@orrery/subgraph';
import { sql, type RawBuilder } from 'kysely';
import type { Db } from '../tables.ts';

/** By the database's clock, which all replicas share. */
export function inSeconds(seconds: number): RawBuilder<string> {
  return sql<string>`now() + make_interval(secs => ${seconds})`;
}

/** A retired key stays for a token's lifetime, and for this much more in case clocks differ. */
const clockAllowanceS = 3600;

export async function deleteExpired(db: Db, tokenTtlS: number): Promise<void> {
  for (const table of ['sessions', 'refresh_tokens', 'sign_in_attempts'] as const) {
    await db.deleteFrom(table).where('expires_at', '<', now).execute();
  }
  await db
    .deleteFrom('signing_keys')
    .where('retired_at', '<', inSeconds(-tokenTtlS - clockAllowanceS))
    .execute();
}
