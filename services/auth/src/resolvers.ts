import { provenOwner, selects, type Owners } from '@orrery/subgraph';
import { userNotFound } from './errors.ts';
import type { MutationDeleteUserArgs, Resolvers } from './generated/resolvers.ts';
import type { Context } from './loaders.ts';
import type { UserModel } from './models.ts';
import { isProjectRole } from './project/claims.ts';
import { changePassword, deleteUser, findUsers, me, setProjectRoles, setUserRole } from './rules/accounts.ts';
import {
  requestEmailVerification,
  requestPasswordReset,
  resetPassword,
  verifyEmail,
} from './rules/by-mail.ts';
import { updateProfile } from './rules/profile.ts';
import {
  endOtherSessions,
  endSession,
  mySessions,
  refreshSession,
  signIn,
  signOut,
  validateToken,
} from './rules/sessions.ts';
import { signUp } from './rules/sign-up.ts';
import { userByUsername } from './store/users.ts';

const ownerOfUser = (user: UserModel): string | typeof provenOwner =>
  user.justSignedIn ? provenOwner : user.id;

export const resolvers: Resolvers = {
  Query: {
    me: (_, __, context) => me(context),
    user: (_, { id }, { loaders }) => loaders.user.load(id),
    userByUsername: async (_, { username }, { db }) => (await userByUsername(db, username)) ?? null,
    mySessions: (_, __, context) => mySessions(context),
    findUsers: (_, args, context) => findUsers(context, args),
    validateToken: (_, { token }, context) => validateToken(context, token),
    totals: () => ({}),
  },
  Mutation: {
    signUp: (_, args, context) => signUp(context, args),
    signIn: (_, { data }, context) => signIn(context, data),
    refreshSession: (_, { refreshToken }, context) => refreshSession(context, refreshToken),
    signOut: (_, { refreshToken }, context) => signOut(context, refreshToken),
    changePassword: (_, args, context) => changePassword(context, args),
    endSession: (_, { id }, context) => endSession(context, id),
    endOtherSessions: (_, __, context) => endOtherSessions(context),
    requestPasswordReset: (_, args, context) => requestPasswordReset(context, args),
    resetPassword: (_, args, context) => resetPassword(context, args),
    requestEmailVerification: (_, __, context) => requestEmailVerification(context),
    verifyEmail: (_, { token }, context) => verifyEmail(context, token),
    updateProfile: (_, args, context) => updateProfile(context, args),
    setUserRole: (_, args, context) => setUserRole(context, args),
    setProjectRoles: (_, args, context) => setProjectRoles(context, args),
    deleteUser: (_, args, context) => deleteUser(context, args),
  },
  Totals: {
    users: (_, __, { load }) => load.users.count(),
  },
  User: {
    __resolveReference: ({ id }, { load, loaders }, info) =>
      selects(info, 'emailVerified', 'recoveryEmail', 'projectRoles', 'createdDate')
        ? loaders.user.load(id)
        : load.users.byId(id),
    projectRoles: ({ projectRoles }, _, { state }) =>
      projectRoles?.filter((role) => isProjectRole(state.config, role)),
  },
  SignInResponse: {
    username: ({ user }) => user.username,
    user: ({ user }) => ({ ...user, justSignedIn: true }),
  },
};

export const owners: Owners<Context> = {
  'User.email': ownerOfUser,
  'User.emailVerified': ownerOfUser,
  'User.recoveryEmail': ownerOfUser,
  'User.projectRoles': ownerOfUser,
  'Mutation.deleteUser': async (_, { id }: MutationDeleteUserArgs, { loaders }) => {
    const user = await loaders.user.load(id);
    if (!user) throw userNotFound();
    return user.id;
  },
};
