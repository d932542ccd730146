import { now } from '@orrery/subgraph';
import { sql } from 'kysely';
import type { Db } from '../generated/tables.ts';
import type { Token } from '../models.ts';

const all = sql`(
  select hash, name, subgraph, null as client, created_at, revoked_at from tokens
  union all select hash, name, null, client, created_at, revoked_at from client_tokens
) as tokens`;
const columns = sql`name, subgraph, client, created_at as "createdAt", revoked_at as "revokedAt"`;

export async function liveToken(db: Db, hash: string): Promise<Token | undefined> {
  return (
    await sql<Token>`select ${columns} from ${all} where hash = ${hash} and revoked_at is null`.execute(db)
  ).rows[0];
}

export async function listTokens(db: Db): Promise<Token[]> {
  return (await sql<Token>`select ${columns} from ${all} order by created_at`.execute(db)).rows;
}

/** False if a live token has that name. */
export function insertToken(
  db: Db,
  { hash, name, subgraph, client }: { hash: string; name: string; subgraph?: string; client?: string },
): Promise<boolean> {
  return db.transaction().execute(async (transaction) => {
    await sql`lock table tokens in share row exclusive mode`.execute(transaction);
    const taken = await sql`select from ${all} where name = ${name} and revoked_at is null`.execute(
      transaction,
    );
    if (taken.rows.length > 0) return false;
    if (client) await transaction.insertInto('client_tokens').values({ hash, name, client }).execute();
    else await transaction.insertInto('tokens').values({ hash, name, subgraph }).execute();
    return true;
  });
}

/** Whether there has ever been one of that name. */
export async function markRevoked(db: Db, name: string): Promise<boolean> {
  let found = false;
  for (const table of ['tokens', 'client_tokens'] as const) {
    const { numUpdatedRows } = await db
      .updateTable(table)
      .set(({ fn }) => ({ revoked_at: fn.coalesce('revoked_at', now) }))
      .where('name', '=', name)
      .executeTakeFirstOrThrow();
    found ||= numUpdatedRows > 0;
  }
  return found;
}
