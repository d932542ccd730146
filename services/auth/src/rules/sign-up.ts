import { parseInput } from '@orrery/subgraph';
import { emailTaken, signedUpWithoutToken, usernameTaken } from '../errors.ts';
import type { MutationSignUpArgs } from '../generated/resolvers.ts';
import { signUpInput } from '../inputs.ts';
import type { Context } from '../loaders.ts';
import type { SignInResponseModel } from '../models.ts';
import { hashPassword } from '../passwords.ts';
import { admit, planReaction } from '../project/sign-up-hooks.ts';
import { addProjectRoles } from '../store/project-roles.ts';
import { isEmailInUse, userByUsername } from '../store/users.ts';
import { addUser } from './accounts.ts';
import { offerVerification } from './by-mail.ts';
import { startSession } from './sessions.ts';

export async function signUp(context: Context, args: MutationSignUpArgs): Promise<SignInResponseModel> {
  const { db, state, address, scope } = context;
  const { password, attributes, ...profile } = parseInput(signUpInput, args).data;
  const { username, email, name = username } = profile;
  await state.throttle.signUp(context);
  // Before the hash, which is the costly part. `addUser` settles a race.
  if (await userByUsername(db, username)) throw usernameTaken();
  if (await isEmailInUse(db, email)) throw emailTaken();
  const roles = await admit(context, { username, name, email, attributes });
  const passwordHash = await state.hashInTurn({ address, scope, purpose: 'sign-up' }, () =>
    hashPassword(password),
  );

  const finish = await db.transaction().execute(async (transaction) => {
    const added = await addUser(transaction, { ...profile, role: 'USER', passwordHash });
    await addProjectRoles(transaction, added.id, roles);
    const user = { ...added, projectRoles: [...new Set(roles)].toSorted() };
    if (!state.config.afterSignUp) {
      const response = await startSession(transaction, context, user);
      return async () => response;
    }
    const react = await planReaction(transaction, context, { id: user.id, attributes });
    // The token comes last, since its claims may be what the reaction has stored.
    return () =>
      react()
        .then(() => db.transaction().execute((later) => startSession(later, context, user)))
        .catch((error: unknown) => Promise.reject(signedUpWithoutToken(error)));
  });
  await offerVerification(context, email);
  return finish();
}
