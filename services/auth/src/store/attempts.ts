import { sql } from 'kysely';
import type { Db } from '../generated/tables.ts';
import { inSeconds } from './expiry.ts';

/** Adds one to a key's count, in a window that its first attempt opens. */
export function countAttempt(
  db: Db,
  key: string,
  windowS: number,
): Promise<{ count: number; secondsLeft: number }> {
  const open = sql`sign_in_attempts.expires_at > now()`;
  return db
    .insertInto('sign_in_attempts')
    .values({ key, count: 1, expires_at: inSeconds(windowS) })
    .onConflict((conflict) =>
      conflict.column('key').doUpdateSet({
        count: sql`case when ${open} then sign_in_attempts.count + 1 else 1 end`,
        expires_at: sql`case when ${open} then sign_in_attempts.expires_at else excluded.expires_at end`,
      }),
    )
    .returning([
      'count',
      sql<number>`ceil(extract(epoch from expires_at - now()))::integer`.as('secondsLeft'),
    ])
    .executeTakeFirstOrThrow();
}

export async function refundAttempt(db: Db, key: string): Promise<void> {
  await db
    .updateTable('sign_in_attempts')
    .set({ count: sql`greatest(count - 1, 0)` })
    .where('key', '=', key)
    .execute();
}

export async function clearAttempts(db: Db, key: string): Promise<void> {
  await db.deleteFrom('sign_in_attempts').where('key', '=', key).execute();
}
