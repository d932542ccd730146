import { now } from '@orrery/subgraph';
import { sql } from 'kysely';
import type { Db } from '../generated/tables.ts';
import type { Gateway } from '../models.ts';

export async function saveGateway(
  db: Db,
  id: string,
  { name, version, refusal, refusedVersion }: Gateway,
  aliveMs: number,
): Promise<void> {
  const values = {
    name,
    version,
    refusal,
    refused_version: refusedVersion,
    expires_at: sql<string>`now() + ${aliveMs}::float8 * interval '1 ms'`,
  };
  await db
    .insertInto('gateways')
    .values({ id, ...values })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(values))
    .execute();
}

export function liveGateways(db: Db): Promise<Gateway[]> {
  return db
    .selectFrom('gateways')
    .select(['name', 'version', 'refusal', 'refused_version as refusedVersion'])
    .where('expires_at', '>', now)
    .orderBy('name')
    .limit(1000)
    .execute();
}

export async function deleteGateway(db: Db, id: string): Promise<void> {
  await db.deleteFrom('gateways').where('id', '=', id).execute();
}

export async function deleteExpiredGateways(db: Db): Promise<void> {
  await db.deleteFrom('gateways').where('expires_at', '<', now).execute();
}
