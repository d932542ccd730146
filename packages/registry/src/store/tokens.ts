import { now } from '@orrery/subgraph';
import type { Db } from '../generated/tables.ts';
import type { Token } from '../models.ts';

const columns = ['name', 'subgraph', 'created_at as createdAt', 'revoked_at as revokedAt'] as const;

export function liveToken(db: Db, hash: string): Promise<Token | undefined> {
  return db
    .selectFrom('tokens')
    .select(columns)
    .where('hash', '=', hash)
    .where('revoked_at', 'is', null)
    .executeTakeFirst();
}

export function listTokens(db: Db): Promise<Token[]> {
  return db.selectFrom('tokens').select(columns).orderBy('created_at').execute();
}

export async function insertToken(
  db: Db,
  token: { hash: string; name: string; subgraph: string | null },
): Promise<void> {
  await db.insertInto('tokens').values(token).execute();
}

/** Whether there has ever been one of that name. */
export async function markRevoked(db: Db, name: string): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('tokens')
    .set(({ fn }) => ({ revoked_at: fn.coalesce('revoked_at', now) }))
    .where('name', '=', name)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}
