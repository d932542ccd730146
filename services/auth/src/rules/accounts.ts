import { Failure } from '@orrery/runtime';
import {
  accountGone,
  appendEvent,
  offsetPage,
  type OffsetPage,
  onDuplicate,
  parseInput,
  parseUuid,
  requireUser,
} from '@orrery/subgraph';
import type { Transaction } from 'kysely';
import {
  emailTaken,
  lastAdmin,
  noLongerAdmin,
  roleIsProviders,
  unknownRole,
  usernameTaken,
  userNotFound,
  wrongCurrentPassword,
} from '../errors.ts';
import type {
  MutationChangePasswordArgs,
  MutationDeleteUserArgs,
  MutationSetUserRoleArgs,
  MutationSetProjectRolesArgs,
  QueryFindUsersArgs,
} from '../generated/resolvers.ts';
import type { Db, Tables } from '../generated/tables.ts';
import { newPasswordInput, userSearchInput, type NewUser } from '../inputs.ts';
import type { Context } from '../loaders.ts';
import type { SignInResponseModel, Account } from '../models.ts';
import { hashPassword } from '../passwords.ts';
import { isProjectRole } from '../project/claims.ts';
import { deleteMailTokens, queueMail } from '../store/mail.ts';
import { replaceProjectRoles } from '../store/project-roles.ts';
import { deleteSessionsOfUser } from '../store/sessions.ts';
import * as store from '../store/users.ts';
import { checkCurrentPassword, requirePassword } from './check-password.ts';
import { currentUser, startSession } from './sessions.ts';

export const refuseTaken = onDuplicate({
  users_username_unique: usernameTaken,
  users_email_unique: emailTaken,
});

export async function me({ caller, loaders }: Context): Promise<Account> {
  const user = await loaders.user.load(requireUser(caller).id);
  if (!user) throw accountGone();
  return user;
}

export function findUsers({ db }: Context, args: QueryFindUsersArgs): Promise<OffsetPage<Account>> {
  const { search, ...slice } = parseInput(userSearchInput, args);
  return offsetPage(
    slice,
    (wider) => store.listUsers(db, search, wider),
    () => store.countUsers(db, search),
  );
}

export async function addUser(transaction: Transaction<Tables>, user: store.NewRow): Promise<Account> {
  if (!(await store.usernames.reserve(transaction, [user.username]))) throw usernameTaken();
  if (!(await store.emails.reserve(transaction, [user.email]))) throw emailTaken();
  return store.insertUser(transaction, user).catch(refuseTaken);
}

export async function createAdmin(db: Db, { password, ...profile }: NewUser): Promise<Account> {
  const passwordHash = await hashPassword(password);
  return db
    .transaction()
    .execute((transaction) => addUser(transaction, { ...profile, role: 'ADMIN', passwordHash }));
}

/** Ends all that was begun under a password that has just been replaced. */
async function retirePassword(transaction: Transaction<Tables>, userId: string): Promise<void> {
  await deleteSessionsOfUser(transaction, userId);
  await deleteMailTokens(transaction, userId, 'reset');
}

/** An operator's way, for a user whom no mail can reach. Gives how the user is spelt. */
export async function assignPassword(db: Db, username: string, password: string): Promise<string> {
  const passwordHash = await hashPassword(password);
  return db.transaction().execute(async (transaction) => {
    const user = await store.userByUsername(transaction, username);
    if (!user) throw userNotFound();
    if (await store.isProviderUser(transaction, user.id))
      throw new Failure('This user signs in at the identity provider, and has no password here.');
    await store.setPassword(transaction, user.id, passwordHash);
    await retirePassword(transaction, user.id);
    return user.username;
  });
}

export async function changePassword(
  context: Context,
  args: MutationChangePasswordArgs,
): Promise<SignInResponseModel> {
  const { newPassword } = parseInput(newPasswordInput, args);
  const user = await currentUser(context.db, context);
  const credentials = await requirePassword(context, user, args.currentPassword);
  const { state, address, scope } = context;
  const passwordHash = await state.hashInTurn({ address, scope, purpose: 'new password' }, () =>
    hashPassword(newPassword),
  );
  return context.db.transaction().execute(async (transaction) => {
    if (!(await store.replacePassword(transaction, credentials, passwordHash))) throw wrongCurrentPassword();
    await retirePassword(transaction, user.id);
    return startSession(transaction, context, user);
  });
}

/** Any administrator's access token can make another, so they all hear of it. */
async function tellAdmins(db: Db, { state, scope }: Context, { id, username }: Account): Promise<void> {
  if (!state.sendMail) return;
  for (const admin of await store.localAdmins(db)) {
    const email = admin.recoveryEmail ?? admin.email;
    if (admin.id !== id)
      await queueMail(db, { purpose: 'new administrator', email, username, language: scope.language });
  }
}

/** Runs an administrator's change of a user's roles, with that user locked. */
async function changeRoles(
  context: Context,
  args: Pick<MutationSetUserRoleArgs, 'id' | 'currentPassword'>,
  isGrave: boolean,
  change: (transaction: Transaction<Tables>, before: Account) => Promise<Account | undefined>,
): Promise<Account> {
  const id = parseUuid(args.id);
  await checkCurrentPassword(context, await currentUser(context.db, context), args.currentPassword, isGrave);
  return context.db.transaction().execute(async (transaction) => {
    await store.lockRoles(transaction);
    if ((await currentUser(transaction, context)).role !== 'ADMIN') throw noLongerAdmin();
    if (id && (await store.isProviderUser(transaction, id))) throw roleIsProviders();
    const before = id && (await store.lockUser(transaction, id));
    const user = before && (await change(transaction, before));
    if (!user) throw userNotFound();
    return user;
  });
}

export function setUserRole(context: Context, args: MutationSetUserRoleArgs): Promise<Account> {
  const { role } = args;
  const isGrave = role === 'ADMIN' || !requireUser(context.caller).provider;
  return changeRoles(context, args, isGrave, async (transaction, before) => {
    const user = await store.updateUser(transaction, before.id, { role });
    if (!(await store.hasAdmin(transaction))) throw lastAdmin();
    if (role === 'ADMIN' && before.role !== role) await tellAdmins(transaction, context, before);
    return user;
  });
}

export function setProjectRoles(context: Context, args: MutationSetProjectRolesArgs): Promise<Account> {
  const unknown = args.roles.findIndex((role) => !isProjectRole(context.state.config, role));
  if (unknown !== -1) throw unknownRole(unknown);
  return changeRoles(context, args, !requireUser(context.caller).provider, async (transaction, { id }) => {
    await replaceProjectRoles(transaction, id, [...new Set(args.roles)]);
    return store.lockUser(transaction, id);
  });
}

export async function deleteUser(context: Context, args: MutationDeleteUserArgs): Promise<boolean> {
  const id = parseUuid(args.id);
  const isGrave = !requireUser(context.caller).provider;
  await checkCurrentPassword(context, await currentUser(context.db, context), args.currentPassword, isGrave);
  return context.db.transaction().execute(async (transaction) => {
    await store.lockRoles(transaction);
    const caller = await currentUser(transaction, context);
    if (caller.id !== id && caller.role !== 'ADMIN') throw noLongerAdmin();
    const user = id && (await store.deleteUser(transaction, id));
    if (!user) throw userNotFound();
    if (user.role === 'ADMIN' && !(await store.hasAdmin(transaction))) throw lastAdmin();
    await appendEvent(transaction, { type: 'User.deleted', id: user.id });
    return true;
  });
}
