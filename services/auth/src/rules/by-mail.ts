import { collationKey, parseInput } from '@orrery/subgraph';
import { noMail, wrongMailToken } from '../errors.ts';
import type { MutationRequestPasswordResetArgs, MutationResetPasswordArgs } from '../generated/resolvers.ts';
import { emailInput, newPasswordInput } from '../inputs.ts';
import type { Context } from '../loaders.ts';
import type { Purpose } from '../models.ts';
import { hashPassword } from '../passwords.ts';
import { hashOf } from '../secrets.ts';
import { isMailTokenGood, queueMail, useMailToken } from '../store/mail.ts';
import { deleteSessionsOfUser } from '../store/sessions.ts';
import { setPassword } from '../store/users.ts';
import { currentUser } from './sessions.ts';

/** It does the same whether or not anybody has the address, and does not wait for the mail server. */
async function askForMail(
  { db, state, scope, address }: Context,
  purpose: Purpose,
  email: string,
): Promise<boolean> {
  if (!state.sendMail) throw noMail();
  await state.throttle.mail({ db, address, recipient: `${purpose} ${collationKey(email)}` });
  await queueMail(db, { purpose, email, language: scope.language });
  return true;
}

/** After a sign-up or a change of address, which stands whether or not a mail can go. Its user can ask for another. */
export async function offerVerification(context: Context, email: string): Promise<void> {
  await askForMail(context, 'verification', email).catch(() => {});
}

export function requestPasswordReset(
  context: Context,
  args: MutationRequestPasswordResetArgs,
): Promise<boolean> {
  return askForMail(context, 'reset', parseInput(emailInput, args).email);
}

export async function requestEmailVerification(context: Context): Promise<boolean> {
  return askForMail(context, 'verification', (await currentUser(context.db, context)).email);
}

export async function resetPassword(
  { db, state, address, scope }: Context,
  args: MutationResetPasswordArgs,
): Promise<boolean> {
  const { newPassword } = parseInput(newPasswordInput, args);
  const tokenHash = hashOf(args.token.trim());
  // Before the password's hash, which is the costly part.
  if (!(await isMailTokenGood(db, tokenHash, 'reset'))) throw wrongMailToken();
  const passwordHash = await state.hashInTurn({ address, scope, purpose: 'new password' }, () =>
    hashPassword(newPassword),
  );
  return db.transaction().execute(async (transaction) => {
    const user = await useMailToken(transaction, tokenHash, 'reset');
    if (!user) throw wrongMailToken();
    await setPassword(transaction, user.id, passwordHash);
    await deleteSessionsOfUser(transaction, user.id);
    await state.throttle.forgive({ db: transaction, address }, user);
    return true;
  });
}

export function verifyEmail({ db }: Context, token: string): Promise<boolean> {
  return db.transaction().execute(async (transaction) => {
    if (!(await useMailToken(transaction, hashOf(token.trim()), 'verification'))) throw wrongMailToken();
    return true;
  });
}
