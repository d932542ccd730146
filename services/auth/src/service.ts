import { jwksPath } from '@orrery/runtime';
import { defineService, sendJson, type AuthConfig, type ServiceDefinition } from '@orrery/subgraph';
import { commands } from './commands.ts';
import { insertDemoData } from './demo-data.ts';
import { catalog, type Tables } from './generated/tables.ts';
import { createLoaders, type Loaders, type State } from './loaders.ts';
import { sendQueuedMail } from './mail/send-queued-mail.ts';
import { mailTransport } from './mail/transport.ts';
import { reactionWorker } from './project/sign-up-hooks.ts';
import { owners, resolvers } from './resolvers.ts';
import { createHashingQueue } from './rules/hashing-queue.ts';
import { meetUser } from './rules/provider-users.ts';
import { createTokenSigner, ensureSigningKey, publicKeys } from './rules/signing-keys.ts';
import { createThrottle } from './rules/throttle.ts';
import { authSettings } from './settings.ts';
import { deleteExpired, deleteExpiredIn } from './store/expiry.ts';
import { revocationsSince } from './store/revocations.ts';
import { emails, names, usernames } from './store/users.ts';

/** Beside the keys, which name it. */
const revocations = 'revocations.json';

/** Auth, as a project's `auth.config.ts` extends it. */
export const authService = ({
  config = {},
  calls,
}: {
  config?: AuthConfig;
  calls?: URL;
}): ServiceDefinition<Tables, Loaders, State, typeof authSettings> =>
  defineService({
    name: 'auth',
    directory: new URL('..', import.meta.url),
    calls,
    catalog,
    resolvers,
    createLoaders,
    owners,
    meetUser,
    counts: { users: 'user_counts' },
    // Sessions and sign-in attempts are written often, and no answer that reads them is shared.
    cache: {
      tables: {
        users: ['id'],
        user_counts: [],
        unconfirmed_addresses: ['user_id'],
        demotions: ['user_id'],
        project_roles: ['user_id'],
      },
    },
    backfills: [usernames.backfill, emails.backfill, names.backfill],
    insertDemoData,
    commands,
    settings: authSettings,
    loadPublicKeys: publicKeys,
    loadRevocations: ({ db, settings }, cursor) =>
      revocationsSince(db, settings.ORRERY_ACCESS_TOKEN_TTL_S, cursor),
    async setUp({ db, settings, log, verifyToken }) {
      await ensureSigningKey(db);
      return {
        config,
        verifyToken,
        signToken: createTokenSigner(settings),
        throttle: createThrottle(settings),
        hashInTurn: createHashingQueue(),
        sendMail: mailTransport(settings, log),
        sessionTtlS: settings.ORRERY_SESSION_TTL_S,
        requiresPassword: settings.ORRERY_REQUIRE_CURRENT_PASSWORD,
        refreshGraceS: settings.ORRERY_REFRESH_GRACE_S,
      };
    },
    routes: ({ db, settings }) => ({
      [jwksPath]: async ({ response }) => sendJson(response, 200, { ...(await publicKeys(db)), revocations }),
      async [`/.well-known/${revocations}`]({ response, search }): Promise<void> {
        const cursor = new URLSearchParams(search).get('after') ?? undefined;
        sendJson(response, 200, await revocationsSince(db, settings.ORRERY_ACCESS_TOKEN_TTL_S, cursor));
      },
    }),
    jobs: ({ db, settings, log, callService, state: { sendMail } }) => [
      ...(config.afterSignUp ? [reactionWorker(db, config, { callService, log })] : []),
      ...(sendMail ? [sendQueuedMail(sendMail, { db, settings, log })] : []),
      // Deleting a session is what revokes its access tokens.
      { name: 'expired sessions', everyMs: 500, run: (signal) => deleteExpiredIn(db, 'sessions', signal) },
      {
        name: 'expiry',
        everyMs: 60_000,
        canWait: true,
        run: (signal) => deleteExpired(db, settings.ORRERY_ACCESS_TOKEN_TTL_S, signal),
      },
    ],
  });

export const service = authService({});
