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
  usernameTaken,
  userNotFound,
  wrongCurrentPassword,
} from '../errors.ts';
import type {
  MutationChangePasswordArgs,
  MutationDeleteUserArgs,
  MutationSetUserRoleArgs,
  MutationSignUpArgs,
  QueryFindUsersArgs,
} from '../generated/resolvers.ts';
import type { Db, Tables } from '../generated/tables.ts';
import { newPasswordInput, signUpInput, userSearchInput, type NewUser } from '../inputs.ts';
import type { Context } from '../loaders.ts';
import type { SignInResponseModel, Account } from '../models.ts';
import { hashPassword } from '../passwords.ts';
import { deleteMailTokens, queueLetter } from '../store/mail.ts';
import { deleteSessionsOfUser } from '../store/sessions.ts';
import * as store from '../store/users.ts';
import { offerVerification } from './by-mail.ts';
import { checkCurrentPassword, requirePassword } from './check-password.ts';
import { currentUser, startSession } from './sessions.ts';

const refuseTaken = onDuplicate({ users_username_unique: usernameTaken, users_email_unique: emailTaken });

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

async function addUser(transaction: Transaction<Tables>, user: store.NewRow): Promise<Account> {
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

export async function signUp(context: Context, args: MutationSignUpArgs): Promise<SignInResponseModel> {
  const { db, state, address, scope } = context;
  const { password, ...profile } = parseInput(signUpInput, args).data;
  await state.throttle.signUp(context);
  // Before the hash, which is the costly part. `addUser` settles a race.
  if (await store.userByUsername(db, profile.username)) throw usernameTaken();
  if (await store.isEmailInUse(db, profile.email)) throw emailTaken();
  const passwordHash = await state.hashInTurn({ address, scope, purpose: 'sign-up' }, () =>
    hashPassword(password),
  );
  const response = await db.transaction().execute(async (transaction) => {
    const user = await addUser(transaction, { ...profile, role: 'USER', passwordHash });
    return startSession(transaction, context, user);
  });
  await offerVerification(context, profile.email);
  return response;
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
      await queueLetter(db, { purpose: 'new administrator', email, username, language: scope.language });
  }
}

export async function setUserRole(context: Context, args: MutationSetUserRoleArgs): Promise<Account> {
  const [id, { role }] = [parseUuid(args.id), args];
  const isGrave = role === 'ADMIN' || !requireUser(context.caller).provider;
  await checkCurrentPassword(context, await currentUser(context.db, context), args.currentPassword, isGrave);
  return context.db.transaction().execute(async (transaction) => {
    await store.lockRoles(transaction);
    if ((await currentUser(transaction, context)).role !== 'ADMIN') throw noLongerAdmin();
    if (id && (await store.isProviderUser(transaction, id))) throw roleIsProviders();
    const before = id && (await store.lockUser(transaction, id));
    const user = id && (await store.updateUser(transaction, id, { role }));
    if (!before || !user) throw userNotFound();
    if (!(await store.hasAdmin(transaction))) throw lastAdmin();
    if (role === 'ADMIN' && before.role !== role) await tellAdmins(transaction, context, user);
    return user;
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
