import { sql } from 'kysely';
import {
  appendEvent,
  byId,
  defineService,
  isAnyOf,
  onEvent,
  parseIntegerId,
  runService,
} from '../../../packages/subgraph/src/index.ts';

const load = (id, { loaders }) => loaders.account.load(id);
const first = async (db, statement) =>
  String(Object.values((await sql.raw<object>(statement).execute(db)).rows[0])[0]);
const nameOf = (caller) => (caller.signedIn ? caller.id : 'nobody');
let calls = 0;

export const bank = defineService<any, any, any>({
  name: 'bank',
  directory: new URL('.', import.meta.url),
  resolvers: {
    Query: {
      account: (_, { id }, context) => load(id, context),
      accounts: (_, __, { db }) => db.selectFrom('accounts').selectAll().orderBy('id').execute(),
      opened: (_, __, { db }) => first(db, 'select count(*) from accounts where opens_at <= now()'),
      viewer: (_, __, { caller }) => nameOf(caller),
      language: (_, __, { scope }) => scope.language,
      undeclared: () => ++calls,
      read: (_, { statement }, { db }) => first(db, statement),
    },
    Mutation: {
      deposit: (_, { id }, { db }) =>
        db.transaction().execute(async (transaction) => {
          const { rows } =
            await sql`update accounts set version = version + 1 where id = ${id} returning *`.execute(
              transaction,
            );
          await appendEvent(transaction, { type: 'Account.deposited', id });
          return rows[0];
        }),
    },
    Subscription: { deposited: onEvent(() => ({ type: 'Account.deposited' }), load) },
    Account: {
      __resolveReference: ({ id }, context) => load(id, context),
      forMembers: ({ version }) => version,
      forAdmins: ({ version }) => version,
      forAuditors: ({ version }) => version,
      visitor: ({ id }, _, { caller }) => (id % 2 === 0 ? nameOf(caller) : null),
      watcher: ({ balance }, _, { caller }) => (balance > 1000 ? nameOf(caller) : null),
    },
  },
  createLoaders: ({ db }) => ({
    account: byId(
      parseIntegerId,
      (ids) => db.selectFrom('accounts').selectAll().where(isAnyOf('id', ids)).execute() as any,
      { key: 'accounts.id' },
    ),
  }),
  cache: {
    resolvers: {
      Query: ['account', 'accounts', 'opened', 'viewer', 'language', 'read'],
      Subscription: ['deposited'],
      Account: ['__resolveReference', 'watcher', 'forMembers', 'forAdmins', 'forAuditors', 'visitor'],
    },
    tables: { accounts: ['id'] },
    counters: ['accounts.version'],
    clock: ['accounts.opens_at'],
  },
});

if (import.meta.main) await runService(bank);
