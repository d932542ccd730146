import { jwksPath } from '@orrery/runtime';
import { defineService, foldCounts, sendJson } from '@orrery/subgraph';
import { commands } from './commands.ts';
import { insertDemoData } from './demo-data.ts';
import { createLoaders } from './loaders.ts';
import { owners, resolvers } from './resolvers.ts';
import { createHashingQueue } from './rules/hashing-queue.ts';
import { meetUser } from './rules/provider-users.ts';
import { createTokenSigner, ensureSigningKey, publicKeys } from './rules/signing-keys.ts';
import { createThrottle } from './rules/throttle.ts';
import { authSettings } from './settings.ts';
import { deleteExpired } from './store/expiry.ts';
import { emails, names, usernames } from './store/users.ts';

export const service = defineService({
  name: 'auth',
  directory: new URL('..', import.meta.url),
  resolvers,
  createLoaders,
  owners,
  meetUser,
  cache: {
    resolvers: {
      Query: ['me', 'user', 'findUsers', 'totals'],
      Totals: ['users'],
      User: ['__resolveReference'],
      PagedUsers: ['users'],
    },
    tables: { users: ['id'] },
    derived: { user_counts: ['users'] },
  },
  backfills: [usernames.backfill, emails.backfill, names.backfill],
  insertDemoData,
  commands,
  settings: authSettings,
  loadPublicKeys: publicKeys,
  async setUp({ db, settings, verifyToken }) {
    await ensureSigningKey(db);
    return {
      verifyToken,
      signToken: createTokenSigner(settings),
      throttle: createThrottle(settings),
      hashInTurn: createHashingQueue(),
      sessionTtlS: settings.ORRERY_SESSION_TTL_S,
    };
  },
  routes: ({ db }) => ({ [jwksPath]: async ({ response }) => sendJson(response, 200, await publicKeys(db)) }),
  jobs: ({ db, settings }) => [
    foldCounts(db, 'user_counts'),
    {
      name: 'expiry',
      everyMs: 60_000,
      run: (signal) => deleteExpired(db, settings.ORRERY_ACCESS_TOKEN_TTL_S, signal),
    },
  ],
});
