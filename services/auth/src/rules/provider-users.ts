import type { SignedInUser } from '@orrery/subgraph';
import type { Transaction } from 'kysely';
import type { Db, Tables } from '../generated/tables.ts';
import { newUserInput } from '../inputs.ts';
import * as store from '../store/users.ts';

const { shape } = newUserInput;

interface Claimed {
  readonly username: string | undefined;
  readonly name: string | undefined;
  readonly email: string | undefined;
}

/** A claim that a sign-up would refuse counts as missing. */
function profileOf({ claims = {} }: SignedInUser): Claimed {
  const fullName = [claims.given_name, claims.family_name]
    .filter((part) => typeof part === 'string')
    .join(' ');
  const usernames = [claims.preferred_username, claims.nickname, claims.username];
  return {
    // Usernames are public, and Entra's is an email address.
    username: usernames.map((each) => shape.username.safeParse(each).data?.split('@')[0]).find(Boolean),
    name: [claims.name, fullName].map((each) => shape.name.safeParse(each).data).find((each) => each?.trim()),
    email: String(claims.email_verified) === 'false' ? undefined : shape.email.safeParse(claims.email).data,
  };
}

async function firstFree(
  transaction: Transaction<Tables>,
  column: typeof store.usernames,
  wanted: readonly (string | undefined)[],
): Promise<string | undefined> {
  for (const each of wanted) if (each && (await column.reserve(transaction, [each]))) return each;
  return undefined;
}

/**
 * Keeps the profile of an identity provider's user, by the id that comes from their issuer and subject alone.
 * A username or an email that someone else has stays theirs.
 */
export async function meetUser(db: Db, user: SignedInUser): Promise<void> {
  const { id, role } = user;
  const { username = 'user', name, email } = profileOf(user);
  const [known] = await store.usersByIds(db, [id]);
  if (known?.role === role && known.name === (name ?? known.name) && known.email === (email ?? known.email))
    return;

  await db.transaction().execute(async (transaction) => {
    await store.lockUserId(transaction, id);
    const freeEmail = await firstFree(transaction, store.emails, [email]);
    if (await store.updateUser(transaction, id, { name, email: freeEmail, role })) return;
    const withId = (length: number): string =>
      `${username.slice(0, 27).toWellFormed()}-${id.slice(0, length)}`;
    // Anyone can work out an id, and could sign up first under all that it leads to.
    const unguessable = crypto.randomUUID();
    await store.insertUser(transaction, {
      id,
      role,
      name,
      username:
        (await firstFree(transaction, store.usernames, [
          username === 'user' ? undefined : username,
          withId(8),
        ])) ?? unguessable,
      email: freeEmail ?? `${unguessable}@users.invalid`,
      passwordHash: store.noPassword,
    });
  });
}
