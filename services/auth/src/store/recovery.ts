import { collationKey } from '@orrery/subgraph';
import type { Db } from '../generated/tables.ts';
import type { Account } from '../models.ts';
import { localUserByEmail, recoveryEmail, userColumns } from './users.ts';

/** The accounts whose password this address can reset: one that has it now, and any that have left it without the password. */
export async function usersRecoveredBy(db: Db, email: string): Promise<Account[]> {
  const holder = await localUserByEmail(db, email);
  const former = await db
    .selectFrom('users')
    .innerJoin('unconfirmed_addresses', 'user_id', 'users.id')
    .select(userColumns)
    .where('recovery_key', '=', collationKey(email))
    .where(recoveryEmail, '<>', (user) => user.ref('email'))
    .execute();
  return holder && holder.recoveryEmail === holder.email ? [holder, ...former] : former;
}

/** Says where a reset goes for as long as the user has the address that they have now. It needs the user's lock. */
export async function setRecoveryEmail(
  db: Db,
  { id, email }: Account,
  recovery: string | null,
): Promise<Account> {
  await db.deleteFrom('unconfirmed_addresses').where('user_id', '=', id).execute();
  if (recovery !== email)
    await db
      .insertInto('unconfirmed_addresses')
      .values({
        user_id: id,
        address: email,
        recovery_email: recovery,
        recovery_key: recovery && collationKey(recovery),
      })
      .execute();
  return db.selectFrom('users').select(userColumns).where('id', '=', id).executeTakeFirstOrThrow();
}
