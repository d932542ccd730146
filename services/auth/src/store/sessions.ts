import { now } from '@orrery/subgraph';
import type { SelectQueryBuilder } from 'kysely';
import type { Account } from '../models.ts';
import type { Db, Tables } from '../tables.ts';
import { inSeconds } from './expiry.ts';
import { userColumns } from './users.ts';

function sessionOf(
  db: Db,
  tokenHash: string,
): SelectQueryBuilder<Tables, 'refresh_tokens', { session_id: string }> {
  return db
    .selectFrom('refresh_tokens')
    .select('session_id')
    .where('hash', '=', tokenHash)
    .where('expires_at', '>', now);
}

export async function insertSession(db: Db, userId: string, ttlS: number): Promise<string> {
  const { id } = await db
    .insertInto('sessions')
    .values({ user_id: userId, expires_at: inSeconds(ttlS) })
    .returning('id')
    .executeTakeFirstOrThrow();
  return id;
}

export function userOfSession(db: Db, sessionId: string): Promise<Account | undefined> {
  return db
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'sessions.user_id')
    .select(userColumns)
    .where('sessions.id', '=', sessionId)
    .where('expires_at', '>', now)
    .executeTakeFirst();
}

/** Also locks the session, so that two uses of one refresh token take turns. */
export async function extendSessionOf(db: Db, tokenHash: string, ttlS: number): Promise<string | undefined> {
  const session = await db
    .updateTable('sessions')
    .set({ expires_at: inSeconds(ttlS) })
    .where('id', 'in', sessionOf(db, tokenHash))
    .returning('id')
    .executeTakeFirst();
  return session?.id;
}

export async function deleteSessionOf(db: Db, tokenHash: string): Promise<void> {
  await db.deleteFrom('sessions').where('id', 'in', sessionOf(db, tokenHash)).execute();
}

export async function deleteSessionsOfUser(db: Db, userId: string): Promise<void> {
  await db.deleteFrom('sessions').where('user_id', '=', userId).execute();
}

export async function insertRefreshToken(
  db: Db,
  sessionId: string,
  hash: string,
  ttlS: number,
): Promise<void> {
  await db
    .insertInto('refresh_tokens')
    .values({ hash, session_id: sessionId, expires_at: inSeconds(ttlS) })
    .execute();
}

/** False if it had been used before. */
export async function useRefreshToken(db: Db, hash: string): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('refresh_tokens')
    .set({ used: true })
    .where('hash', '=', hash)
    .where('used', '=', false)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}
