import {
  countRows,
  foldedColumn,
  isAnyOf,
  nameColumns,
  searchKey,
  sumCounts,
  type Role,
  type Slice,
} from '@orrery/subgraph';
import { sql, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Db, Tables } from '../generated/tables.ts';
import type { Profile } from '../inputs.ts';
import type { Account } from '../models.ts';

export interface Credentials {
  readonly id: string;
  readonly passwordHash: string;
}

export interface NewRow {
  readonly id?: string;
  readonly username: string;
  readonly name?: string;
  readonly email: string;
  readonly role: Role;
  readonly passwordHash: string;
}

/** In the place of the hash, for a user of an identity provider. No password matches it. */
export const noPassword = 'provider';

const ifUnconfirmed = sql`from unconfirmed_addresses as u where u.user_id = users.id and u.address = users.email`;

/** Where a password reset goes. A statement that waits for a user's lock would read it as it was before the wait. */
export const recoveryEmail = sql<string | null>`case when password_hash = ${sql.lit(noPassword)} then null
  when exists (select ${ifUnconfirmed}) then (select recovery_email ${ifUnconfirmed}) else users.email end`;

export const userColumns = [
  'users.id',
  'username',
  'name',
  'users.email',
  recoveryEmail.as('recoveryEmail'),
  sql<boolean>`users.email is not distinct from verified_email`.as('emailVerified'),
  'users.role',
  sql<
    string[]
  >`array(select held.role from project_roles as held where held.user_id = users.id order by 1)`.as(
    'projectRoles',
  ),
  sql<number>`coalesce((select times from demotions where demotions.user_id = users.id), 0)`.as('demotions'),
  'users.created_at as createdDate',
] as const;

export const usernames = foldedColumn<Tables>('users.username');
export const names = foldedColumn<Tables>('users.name');
export const emails = foldedColumn<Tables>('users.email');

function matching(db: Db, search: string | undefined): SelectQueryBuilder<Tables, 'users', object> {
  const users = db.selectFrom('users');
  if (!search) return users;
  const text = sql`concat_ws(E'\n', ${usernames.key}, ${names.key}, ${emails.key})`;
  return users.where(sql<SqlBool>`strpos(${text}, ${searchKey(search).trim().replaceAll(/\s+/g, ' ')}) > 0`);
}

export function usersByIds(db: Db, ids: readonly string[]): Promise<Account[]> {
  return db.selectFrom('users').select(userColumns).where(isAnyOf('id', ids)).execute();
}

export function listUsers(db: Db, search: string | undefined, { offset, limit }: Slice): Promise<Account[]> {
  return matching(db, search)
    .select(userColumns)
    .orderBy(usernames.key)
    .orderBy('id')
    .offset(offset)
    .limit(limit)
    .execute();
}

export function countUsers(db: Db, search?: string): Promise<number> {
  return search ? countRows(matching(db, search)) : sumCounts(db, 'user_counts');
}

export function userByUsername(db: Db, username: string): Promise<Account | undefined> {
  return usernames.find(db.selectFrom('users').select(userColumns), username).executeTakeFirst();
}

/** One who has a password here, and not at an identity provider. */
export function localUserByEmail(db: Db, email: string): Promise<Account | undefined> {
  return emails
    .find(db.selectFrom('users').select(userColumns).where('password_hash', '<>', noPassword), email)
    .executeTakeFirst();
}

const credentialColumns = ['id', 'password_hash as passwordHash'] as const;

export function credentialsById(db: Db, id: string): Promise<Credentials | undefined> {
  return db.selectFrom('users').select(credentialColumns).where('id', '=', id).executeTakeFirst();
}

/** One account's username can be another's email, and then there are two. Undefined stands for one that is not there. */
export async function credentialsByName(db: Db, name: string): Promise<(Credentials | undefined)[]> {
  const users = db.selectFrom('users').select(credentialColumns);
  const byUsername = await usernames.find(users, name).executeTakeFirst();
  if (!name.includes('@')) return [byUsername];
  const byEmail = await emails.find(users, name).executeTakeFirst();
  return byUsername && byUsername.id !== byEmail?.id ? [byEmail, byUsername] : [byEmail];
}

export async function isEmailInUse(db: Db, email: string): Promise<boolean> {
  return (await emails.find(db.selectFrom('users').select('id'), email).executeTakeFirst()) !== undefined;
}

export function localAdmins(db: Db): Promise<Account[]> {
  return db
    .selectFrom('users')
    .select(userColumns)
    .where('role', '=', sql.lit('ADMIN'))
    .where('password_hash', '<>', noPassword)
    .execute();
}

export async function lockUser(db: Db, id: string): Promise<Account | undefined> {
  await db.selectFrom('users').select('id').where('id', '=', id).forNoKeyUpdate().execute();
  return (await usersByIds(db, [id]))[0];
}

export function lockUserWithPassword(
  db: Db,
  { id, passwordHash }: Credentials,
): Promise<Account | undefined> {
  return db
    .selectFrom('users')
    .select(userColumns)
    .where('id', '=', id)
    .where('password_hash', '=', passwordHash)
    .forShare()
    .executeTakeFirst();
}

export async function replacePassword(db: Db, current: Credentials, passwordHash: string): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('users')
    .set({ password_hash: passwordHash })
    .where('id', '=', current.id)
    .where('password_hash', '=', current.passwordHash)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}

export async function setPassword(db: Db, id: string, passwordHash: string): Promise<void> {
  await db.updateTable('users').set({ password_hash: passwordHash }).where('id', '=', id).execute();
}

export function insertUser(
  db: Db,
  { id, username, name = username, email, role, passwordHash }: NewRow,
): Promise<Account> {
  const texts = {
    ...nameColumns('username', username),
    ...nameColumns('name', name),
    ...nameColumns('email', email),
  };
  return db
    .insertInto('users')
    .values({ id, role, password_hash: passwordHash, ...texts })
    .returning(userColumns)
    .executeTakeFirstOrThrow();
}

export function updateUser(
  db: Db,
  id: string,
  { username, name, email, role }: Profile & { role?: Role },
): Promise<Account | undefined> {
  return db
    .updateTable('users')
    .set({
      id,
      role,
      ...(username && nameColumns('username', username)),
      ...(name && nameColumns('name', name)),
      ...(email && nameColumns('email', email)),
    })
    .where('id', '=', id)
    .returning(userColumns)
    .executeTakeFirst();
}

export function deleteUser(db: Db, id: string): Promise<Account | undefined> {
  return db.deleteFrom('users').where('id', '=', id).returning(userColumns).executeTakeFirst();
}

export async function isProviderUser(db: Db, id: string): Promise<boolean> {
  return (
    (await countRows(db.selectFrom('users').where('id', '=', id).where('password_hash', '=', noPassword))) > 0
  );
}

/** Makes a new user's first requests take turns. */
export async function lockUserId(db: Db, id: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext('user'), hashtext(${id}))`.execute(db);
}

/** Makes changes of role take turns, or the last two administrators could remove each other at once. */
export async function lockRoles(db: Db): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext('roles'))`.execute(db);
}

export async function hasAdmin(db: Db): Promise<boolean> {
  return (await countRows(db.selectFrom('users').where('role', '=', sql.lit('ADMIN')))) > 0;
}
