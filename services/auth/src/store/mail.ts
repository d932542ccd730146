import type { Language } from '@orrery/runtime';
import { now } from '@orrery/subgraph';
import { sql, type SelectQueryBuilder } from 'kysely';
import type { Db, Tables } from '../generated/tables.ts';
import type { Account, Notice, Purpose } from '../models.ts';
import { inSeconds } from './expiry.ts';
import { recoveryEmail, userColumns } from './users.ts';

export type OutgoingMail = { readonly email: string; readonly language: Language } & (
  | { readonly purpose: Purpose }
  | { readonly purpose: Notice; /** Whose account it is about. */ readonly username: string }
);

export type QueuedMail = OutgoingMail & { readonly id: string; readonly attempts: number };

const queueOf = (outgoing: OutgoingMail): 'outbox' | 'notices' =>
  'username' in outgoing ? 'notices' : 'outbox';

/** Nobody waits longer than this for a mail. */
const triedForS = 6 * 3600;

/** How long a mail stays with the replica that took it, unless that says that it is still sending. */
export const heldForS = 60;

export async function queueMail(db: Db, outgoing: OutgoingMail): Promise<void> {
  await db
    .insertInto(queueOf(outgoing))
    .values({ ...outgoing, expires_at: inSeconds(triedForS) })
    .execute();
}

async function takeFrom(db: Db, queue: 'outbox' | 'notices'): Promise<QueuedMail | undefined> {
  const { rows } = await sql<QueuedMail>`
    update ${sql.table(queue)} set due_at = ${inSeconds(heldForS)}, attempts = attempts + 1
    where id = (select id from ${sql.table(queue)} where due_at <= now() and expires_at > now()
                order by due_at limit 1 for update skip locked)
    returning id, purpose, email, language, attempts ${sql.raw(queue === 'notices' ? ', username' : '')}`.execute(
    db,
  );
  return rows[0];
}

/** Takes the next that is due. Unless it is settled, it comes due again in time for a sender that has died. */
export async function takeMail(db: Db): Promise<QueuedMail | undefined> {
  return (await takeFrom(db, 'notices')) ?? takeFrom(db, 'outbox');
}

export async function postponeMail(db: Db, outgoing: QueuedMail, seconds: number): Promise<void> {
  await db
    .updateTable(queueOf(outgoing))
    .set({ due_at: inSeconds(seconds) })
    .where('id', '=', outgoing.id)
    .execute();
}

export async function deleteMail(db: Db, outgoing: QueuedMail): Promise<void> {
  await db.deleteFrom(queueOf(outgoing)).where('id', '=', outgoing.id).execute();
}

export async function insertMailToken(
  db: Db,
  hash: string,
  purpose: Purpose,
  { id, email }: Pick<Account, 'id' | 'email'>,
  ttlS: number,
): Promise<void> {
  await db
    .insertInto('mail_tokens')
    .values({ hash, purpose, user_id: id, email, expires_at: inSeconds(ttlS) })
    .execute();
}

function holderOf(
  db: Db,
  hash: string,
  purpose: Purpose,
): SelectQueryBuilder<Tables, 'mail_tokens' | 'users', Account & { sentTo: string }> {
  return db
    .selectFrom('mail_tokens')
    .innerJoin('users', 'users.id', 'user_id')
    .select([...userColumns, 'mail_tokens.email as sentTo'])
    .whereRef('mail_tokens.email', '=', purpose === 'reset' ? recoveryEmail : 'users.email')
    .where('hash', '=', hash)
    .where('purpose', '=', purpose)
    .where('expires_at', '>', now);
}

export async function isMailTokenGood(db: Db, hash: string, purpose: Purpose): Promise<boolean> {
  return (await holderOf(db, hash, purpose).executeTakeFirst()) !== undefined;
}

export async function deleteMailTokens(db: Db, userId: string, purpose: Purpose): Promise<void> {
  await db.deleteFrom('mail_tokens').where('user_id', '=', userId).where('purpose', '=', purpose).execute();
}

/** Uses up a token and the others like it, which proves the address. Gives its user. It needs a transaction. */
export async function useMailToken(db: Db, hash: string, purpose: Purpose): Promise<Account | undefined> {
  const user = await holderOf(db, hash, purpose).forNoKeyUpdate('users').executeTakeFirst();
  // Whoever had the lock first may have used it.
  if (!user || !(await isMailTokenGood(db, hash, purpose))) return undefined;
  await deleteMailTokens(db, user.id, purpose);
  await db
    .updateTable('users')
    .set({ verified_email: sql`email` })
    .where('id', '=', user.id)
    .where('email', '=', user.sentTo)
    .execute();
  return user;
}
