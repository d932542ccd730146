import { now } from '@orrery/subgraph';
import { sql, type SelectQueryBuilder } from 'kysely';
import type { UserSession } from '../generated/resolvers.ts';
import type { Db, Tables } from '../generated/tables.ts';
import type { Account } from '../models.ts';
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

export async function insertSession(db: Db, userId: string, ttlS: number, address: string): Promise<string> {
  const { id } = await db
    .insertInto('sessions')
    .values({ user_id: userId, address, created_at: now, refreshed_at: now, expires_at: inSeconds(ttlS) })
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
export async function extendSessionOf(
  db: Db,
  tokenHash: string,
  ttlS: number,
  address: string,
): Promise<string | undefined> {
  const session = await db
    .updateTable('sessions')
    .set({ address, refreshed_at: now, expires_at: inSeconds(ttlS) })
    .where('id', 'in', sessionOf(db, tokenHash))
    // Not `now`: the session may have been ended while this waited for its lock.
    .where('expires_at', '>', sql<string>`clock_timestamp()`)
    .returning('id')
    .executeTakeFirst();
  return session?.id;
}

export async function deleteSessionOf(db: Db, tokenHash: string): Promise<void> {
  await db.deleteFrom('sessions').where('id', 'in', sessionOf(db, tokenHash)).execute();
}

export function sessionsOfUser(db: Db, userId: string): Promise<Omit<UserSession, 'isCurrent'>[]> {
  return db
    .selectFrom('sessions')
    .select([
      'id',
      'address',
      'created_at as createdDate',
      'refreshed_at as lastRefreshedDate',
      'expires_at as expiresAt',
    ])
    .where('user_id', '=', userId)
    .where('expires_at', '>', now)
    .orderBy('expires_at', 'desc')
    .limit(100)
    .execute();
}

/** Gives how many there were. */
export async function deleteSessionsOfUser(
  db: Db,
  userId: string,
  { only, except }: { readonly only?: string; readonly except?: string } = {},
): Promise<number> {
  let sessions = db.deleteFrom('sessions').where('user_id', '=', userId);
  if (only) sessions = sessions.where('id', '=', only);
  if (except) sessions = sessions.where('id', '<>', except);
  return Number((await sessions.executeTakeFirstOrThrow()).numDeletedRows);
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

/** False if it was first used longer ago than the grace period. */
export async function useRefreshToken(db: Db, hash: string, graceS: number): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('refresh_tokens')
    .set({ used: true, used_at: sql`coalesce(used_at, clock_timestamp())` })
    .where('hash', '=', hash)
    .where(sql<boolean>`(not used or used_at > clock_timestamp() - make_interval(secs => ${graceS}))`)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}
