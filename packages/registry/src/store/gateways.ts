import { now } from '@orrery/subgraph';
import type { GatewayRules } from '@orrery/supergraph/in-use';
import { sql, type RawBuilder } from 'kysely';
import type { Db } from '../generated/tables.ts';
import type { Gateway } from '../models.ts';

/** A gateway counts as gone this long after its next call is due. */
const graceMs = 10_000;

const expiryAfter = (pollMs: number): RawBuilder<string> =>
  sql<string>`now() + ${pollMs + graceMs}::float8 * interval '1 ms'`;

interface Description {
  /** Its id. */
  readonly contract: string;
  readonly rules: GatewayRules;
  readonly namedOperations: readonly string[];
}

/** Whether it has described itself. */
export async function saveGateway(
  db: Db,
  id: string,
  { name, version, refusal, refusedVersion }: Gateway,
  pollMs: number,
): Promise<boolean> {
  const values = {
    name,
    version,
    refusal,
    refused_version: refusedVersion,
    expires_at: expiryAfter(pollMs),
  };
  await db
    .insertInto('gateways')
    .values({ id, ...values })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(values))
    .execute();
  const renewed = db
    .updateTable('gateway_descriptions')
    .set({ expires_at: values.expires_at })
    .where('id', '=', id);
  return (await renewed.executeTakeFirstOrThrow()).numUpdatedRows > 0;
}

export async function saveDescription(
  db: Db,
  id: string,
  { contract, rules, namedOperations }: Description,
  pollMs: number,
): Promise<void> {
  const values = {
    contract,
    rules: JSON.stringify(rules),
    named_operations: JSON.stringify(namedOperations),
    expires_at: expiryAfter(pollMs),
  };
  await db
    .insertInto('gateway_descriptions')
    .values({ id, ...values })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(values))
    .execute();
}

/** Each kind of gateway that is running, and for a contract that has none, the last one that was. */
export async function describedGateways(db: Db): Promise<(Description & { isRunning: boolean })[]> {
  const { rows } = await sql<Description & { isRunning: boolean }>`
    select distinct contract, rules, named_operations as "namedOperations", expires_at > now() as "isRunning"
    from (select *, max(expires_at) over (partition by contract) as latest from gateway_descriptions) as described
    where expires_at > now() or expires_at = latest`.execute(db);
  return rows;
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
  await db.updateTable('gateway_descriptions').set({ expires_at: now }).where('id', '=', id).execute();
}

export async function deleteExpiredGateways(db: Db, retentionDays: number): Promise<void> {
  await sql`
    delete from gateway_descriptions old where expires_at < now() - ${retentionDays}::integer * interval '1 day'
      or expires_at < least(now() - interval '1 hour', (select max(expires_at) from gateway_descriptions where contract = old.contract))`.execute(
    db,
  );
  await db.deleteFrom('gateways').where('expires_at', '<', now).execute();
}
