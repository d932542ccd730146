import { now } from '@orrery/subgraph';
import type { JWK } from 'jose';
import { sql } from 'kysely';
import type { Db } from '../generated/tables.ts';

export interface SigningKey {
  readonly kid: string;
  readonly privateJwk: JWK;
}

const columns = ['kid', sql.ref<JWK>('private_jwk').as('privateJwk')] as const;

export function allKeys(db: Db): Promise<SigningKey[]> {
  return db.selectFrom('signing_keys').select(columns).orderBy('retired_at', 'desc').execute();
}

export function signingKey(db: Db): Promise<SigningKey> {
  return db
    .selectFrom('signing_keys')
    .select(columns)
    .where('retired_at', 'is', null)
    .executeTakeFirstOrThrow();
}

export async function insertKeyUnlessOneSigns(db: Db, { kid, privateJwk }: SigningKey): Promise<void> {
  await db
    .insertInto('signing_keys')
    .values({ kid, private_jwk: privateJwk })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function retireKey(db: Db): Promise<void> {
  await db.updateTable('signing_keys').set({ retired_at: now }).where('retired_at', 'is', null).execute();
}

export async function deleteKeys(db: Db): Promise<void> {
  await db.deleteFrom('signing_keys').execute();
}
