import { accountGone, parseInput, requireUser } from '@orrery/subgraph';
import { emailTaken, usernameTaken, wrongCurrentPassword } from '../errors.ts';
import type { MutationUpdateProfileArgs } from '../generated/resolvers.ts';
import type { Db } from '../generated/tables.ts';
import { profileInput } from '../inputs.ts';
import type { Context } from '../loaders.ts';
import type { Account } from '../models.ts';
import { deleteMailTokens, queueMail } from '../store/mail.ts';
import { setRecoveryEmail } from '../store/recovery.ts';
import { emails, lockUser, lockUserWithPassword, updateUser, usernames } from '../store/users.ts';
import { refuseTaken } from './accounts.ts';
import { offerVerification } from './by-mail.ts';
import { checkCurrentPassword } from './check-password.ts';
import { currentUser } from './sessions.ts';

/** Only ASCII's case is ignored: `gmaıl.com` folds to `gmail.com`, and is somebody else's. */
function isSameMailbox(one: string, other: string | null): boolean {
  const lower = (text: string): string => text.replaceAll(/[A-Z]/g, (letter) => letter.toLowerCase());
  return other !== null && lower(one) === lower(other);
}

/** An access token alone never gives an address the power to reset the password. One that may be a typo loses it. */
function recoveryAfter({ email, emailVerified, recoveryEmail }: Account, newEmail: string): string | null {
  if (isSameMailbox(newEmail, recoveryEmail)) return newEmail;
  return recoveryEmail === email && !emailVerified ? null : recoveryEmail;
}

async function tellOldAddresses(
  db: Db,
  { state, scope }: Context,
  before: Account,
  now: string,
): Promise<void> {
  if (!state.sendMail) return;
  const { username } = before;
  for (const email of new Set([before.email, before.recoveryEmail ?? before.email]))
    if (!isSameMailbox(email, now) && (await state.throttle.allowsNotice(db, email)))
      await queueMail(db, { purpose: 'new address', email, username, language: scope.language });
}

export async function updateProfile(context: Context, args: MutationUpdateProfileArgs): Promise<Account> {
  const { input } = parseInput(profileInput, args);
  const { username, email } = input;
  const caller = await currentUser(context.db, context);
  const { id } = caller;
  const isLocal = !requireUser(context.caller).provider;
  const isGrave =
    isLocal &&
    ((email !== undefined && !isSameMailbox(email, caller.email)) ||
      (username ?? caller.username) !== caller.username);
  const credentials = await checkCurrentPassword(context, caller, args.currentPassword, isGrave);

  const user = await context.db.transaction().execute(async (db) => {
    if (username !== undefined && !(await usernames.reserve(db, [username], id))) throw usernameTaken();
    const isEmailFree = email === undefined || (await emails.reserve(db, [email], id));
    const before = isLocal && email !== undefined ? await lockUser(db, id) : undefined;
    if (credentials && !(await lockUserWithPassword(db, credentials))) throw wrongCurrentPassword();
    const after = await updateUser(db, id, input).catch(refuseTaken);
    if (after && !isEmailFree) throw emailTaken();
    if (!before || !after) return after;
    if (!isSameMailbox(after.email, before.email)) {
      await deleteMailTokens(db, id, 'reset');
      await deleteMailTokens(db, id, 'verification');
      await tellOldAddresses(db, context, before, after.email);
    }
    return setRecoveryEmail(db, after, credentials ? after.email : recoveryAfter(before, after.email));
  });
  if (!user) throw accountGone();
  if (user.email !== caller.email) await offerVerification(context, user.email);
  return user;
}
