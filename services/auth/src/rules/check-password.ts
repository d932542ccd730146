import { wrongCurrentPassword, missingCurrentPassword } from '../errors.ts';
import type { SignInData } from '../generated/resolvers.ts';
import type { Context } from '../loaders.ts';
import type { Account } from '../models.ts';
import { passwordMatches } from '../passwords.ts';
import { credentialsById, credentialsByName, type Credentials } from '../store/users.ts';
import { waitLeftMs } from './hashing-queue.ts';

/** No account has a longer username or password. Normalising and hashing megabytes would be wasted. */
const longestCredential = 2048;

/** The first of the candidates whose password it is. A missing one takes as long as any. */
async function firstMatch(
  { db, state, address, scope }: Context,
  { username: name, password }: SignInData,
  findCandidates: () => Promise<(Credentials | undefined)[]>,
): Promise<Credentials | undefined> {
  if (name.length > longestCredential || password.length > longestCredential) return undefined;
  return state.throttle.signIn({ db, address, name, timeoutMs: waitLeftMs(scope) }, async () => {
    for (const candidate of await findCandidates()) {
      const matches = await state.throttle.guess({ db, address, name, userId: candidate?.id }, (isAllowed) =>
        state.hashInTurn({ address, scope, purpose: 'sign-in' }, () =>
          passwordMatches(password, isAllowed ? candidate?.passwordHash : undefined),
        ),
      );
      if (matches) return candidate;
    }
    return undefined;
  });
}

/** The credentials of the account that a name and a password belong to. Wrong ones count against the throttle. */
export function checkPassword(context: Context, data: SignInData): Promise<Credentials | undefined> {
  return firstMatch(context, data, () => credentialsByName(context.db, data.username));
}

/** The signed-in user's credentials, or the error for a wrong `currentPassword`. */
export async function requirePassword(
  context: Context,
  { id, username }: Account,
  password: string,
): Promise<Credentials> {
  const credentials = await firstMatch(context, { username, password }, async () => [
    await credentialsById(context.db, id),
  ]);
  if (!credentials) throw wrongCurrentPassword();
  return credentials;
}

/** The same for a `currentPassword` that may be left out, unless the change `isGrave` and the settings ask for it. */
export async function checkCurrentPassword(
  context: Context,
  user: Account,
  password: string | null | undefined,
  isGrave: boolean,
): Promise<Credentials | undefined> {
  if (typeof password === 'string') return requirePassword(context, user, password);
  if (isGrave && context.state.requiresPassword) throw missingCurrentPassword();
  return undefined;
}
