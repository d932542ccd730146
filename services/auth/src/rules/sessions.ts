import { parseUuid, requireUser, whyAnonymous, type SignedInUser } from '@orrery/subgraph';
import { sessionEnded, sessionNotFound, wrongCredentials } from '../errors.ts';
import type { SignInData, UserSession } from '../generated/resolvers.ts';
import type { Db } from '../generated/tables.ts';
import type { Context } from '../loaders.ts';
import type { SignInResponseModel, Account } from '../models.ts';
import { ownClaims, roleClaims } from '../project/claims.ts';
import { hashOf, newSecret } from '../secrets.ts';
import * as store from '../store/sessions.ts';
import { lockUserWithPassword, usersByIds } from '../store/users.ts';
import { checkPassword } from './check-password.ts';

async function issueTokens(
  db: Db,
  { state, callService, scope, signInAs }: Context,
  user: Account,
  sessionId: string,
): Promise<SignInResponseModel> {
  const refreshToken = newSecret();
  await store.insertRefreshToken(db, sessionId, hashOf(refreshToken), state.sessionTtlS);
  const own = await ownClaims(state.config, user, { callService, log: scope.log });
  const signed = await state.signToken(db, user, sessionId, { ...own, ...roleClaims(state.config, user) });
  signInAs(signed.token);
  return { user, refreshToken, ...signed };
}

export async function startSession(db: Db, context: Context, user: Account): Promise<SignInResponseModel> {
  const sessionId = await store.insertSession(db, user.id, context.state.sessionTtlS, context.address);
  return issueTokens(db, context, user, sessionId);
}

/** The account that a good token stands for, unless its session has ended. A provider's token says what the role is. */
async function accountOf(
  db: Db,
  { id, role, sessionId, provider }: SignedInUser,
): Promise<Account | undefined> {
  if (!provider) return store.userOfSession(db, sessionId);
  const [user] = await usersByIds(db, [id]);
  return user && { ...user, role };
}

/**
 * The caller as they are now. Their token may be a moment behind, in which a demoted administrator could promote
 * themselves again.
 */
export async function currentUser(db: Db, { caller }: Context): Promise<Account> {
  const user = await accountOf(db, requireUser(caller));
  if (!user) throw sessionEnded();
  return user;
}

export async function signIn(context: Context, data: SignInData): Promise<SignInResponseModel> {
  const credentials = await checkPassword(context, data);
  if (!credentials) throw wrongCredentials();
  return context.db.transaction().execute(async (transaction) => {
    // The password may have been changed during the check, and this session would then survive that.
    const user = await lockUserWithPassword(transaction, credentials);
    if (!user) throw wrongCredentials();
    return startSession(transaction, context, user);
  });
}

export async function refreshSession(context: Context, refreshToken: string): Promise<SignInResponseModel> {
  const tokenHash = hashOf(refreshToken);
  const response = await context.db.transaction().execute(async (transaction) => {
    const sessionId = await store.extendSessionOf(
      transaction,
      tokenHash,
      context.state.sessionTtlS,
      context.address,
    );
    const user = sessionId && (await store.userOfSession(transaction, sessionId));
    if (!sessionId || !user) return undefined;
    if (await store.useRefreshToken(transaction, tokenHash, context.state.refreshGraceS))
      return issueTokens(transaction, context, user, sessionId);
    // Two parties hold this token, and nothing tells which of them is the thief.
    await store.deleteSessionOf(transaction, tokenHash);
    return undefined;
  });
  if (!response) throw sessionEnded();
  return response;
}

export async function signOut({ db }: Context, refreshToken: string): Promise<boolean> {
  await store.deleteSessionOf(db, hashOf(refreshToken));
  return true;
}

export async function mySessions({ db, caller }: Context): Promise<UserSession[]> {
  const { id, sessionId } = requireUser(caller);
  return (await store.sessionsOfUser(db, id)).map((session) => ({
    ...session,
    isCurrent: session.id === sessionId,
  }));
}

export async function endSession(context: Context, givenId: string): Promise<boolean> {
  const [user, id] = [await currentUser(context.db, context), parseUuid(givenId)];
  if (!id || (await store.deleteSessionsOfUser(context.db, user.id, { only: id })) === 0)
    throw sessionNotFound();
  return true;
}

export async function endOtherSessions(context: Context): Promise<number> {
  const user = await currentUser(context.db, context);
  return store.deleteSessionsOfUser(context.db, user.id, { except: requireUser(context.caller).sessionId });
}

export async function validateToken({ db, state }: Context, token: string): Promise<boolean> {
  const caller = await state.verifyToken(token);
  if (!caller.signedIn && caller.token === 'unverifiable') throw whyAnonymous(caller);
  return caller.signedIn && (await accountOf(db, caller)) !== undefined;
}
