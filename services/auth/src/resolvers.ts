import { paginationResolvers, provenOwner, selects, type Owners } from '@orrery/subgraph';
import { userNotFound } from './errors.ts';
import type { MutationDeleteUserArgs, Resolvers } from './generated/resolvers.ts';
import type { Context } from './loaders.ts';
import type { UserModel } from './models.ts';
import {
  changePassword,
  deleteUser,
  findUsers,
  me,
  setUserRole,
  signUp,
  updateProfile,
} from './rules/accounts.ts';
import { refreshSession, signIn, signOut, validateToken } from './rules/sessions.ts';
import { countUsers } from './store/users.ts';

export const resolvers: Resolvers = {
  Query: {
    me: (_, __, context) => me(context),
    user: (_, { id }, { loaders }) => loaders.user.load(id),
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
    updateProfile: (_, args, context) => updateProfile(context, args),
    setUserRole: (_, args, context) => setUserRole(context, args),
    deleteUser: (_, { id }, context) => deleteUser(context, id),
  },
  Totals: {
    users: (_, __, { db }) => countUsers(db),
  },
  User: {
    __resolveReference: ({ id }, { loaders }, info) =>
      (selects(info, 'email', 'role', 'createdDate') ? loaders.user : loaders.names).load(id),
  },
  SignInResponse: {
    username: ({ user }) => user.username,
    user: ({ user }) => ({ ...user, justSignedIn: true }),
  },
  PagedUsers: {
    users: ({ rows }) => rows,
  },
  Pagination: paginationResolvers,
};

export const owners: Owners<Context> = {
  'User.email': (user: UserModel) => (user.justSignedIn ? provenOwner : user.id),
  'Mutation.deleteUser': async (_, { id }: MutationDeleteUserArgs, { loaders }) => {
    const user = await loaders.user.load(id);
    if (!user) throw userNotFound();
    return user.id;
  },
};
