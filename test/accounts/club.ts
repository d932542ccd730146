import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { federation, tempDir, writeFiles } from '@orrery/testing';

const packagedAuth = 'node_modules/orrery/dist/services/auth';

const files = {
  'package.json': '{ "type": "module" }',
  'infra/supergraph.yaml': `subgraphs:
  auth:
    routing_url: \${env.AUTH_URL:-http://127.0.0.1:4001/graphql}
    schema: { file: ../${packagedAuth}/schema.graphql }
  profiles:
    routing_url: \${env.PROFILES_URL:-http://127.0.0.1:4002/graphql}
    schema: { file: ../services/profiles/schema.graphql }\n`,

  'calls/profiles.graphql':
    'mutation SaveProfile($id: ID!, $phone: String) { saveProfile(id: $id, phone: $phone) }',
  'auth.config.ts': `
    import { defineAuthConfig } from '@orrery/subgraph';
    import { saveProfile } from './generated/calls.ts';

    export default defineAuthConfig({
      roles: { USER: { scopes: ['read'] }, editor: { scopes: ['edit'] } },
      afterSignUp: ({ id, username, attributes }, { callService }) =>
        username === 'stuck' ? new Promise(() => {}) : callService(saveProfile, { id, phone: attributes?.phone }),
      claims: ({ email }) => ({ tenant: email.split('@')[1] }),
    });`,

  'services/profiles/schema.graphql': `${federation('@key', '@inaccessible', '@requiresScopes')}
    type Query {
      tenant: String
      news: String @requiresScopes(scopes: [["read"]])
      drafts: String @requiresScopes(scopes: [["edit"]])
    }
    type Mutation {
      saveProfile(id: ID!, phone: String): Boolean @inaccessible
      touch(id: ID!): Touch
    }
    type Touch { isSignedIn: Boolean, user: User }
    type User @key(fields: "id") { id: ID!, phone: String @owner, isMe: Boolean }
    input ProfileInput { username: String, name: String, email: String, bio: String }`,
  'services/profiles/migrations/0001-profiles.sql':
    'create table profiles (id uuid primary key, phone text);',
  'services/profiles/src/main.ts': `
    import { defineService, runService } from '@orrery/subgraph';

    await runService(
      defineService({
        name: 'profiles',
        directory: new URL('..', import.meta.url),
        createLoaders: () => ({}),
        cache: true,
        owners: { User: ({ id }) => id },
        resolvers: {
          Query: { tenant: (_, __, { caller }) => caller.claims?.tenant, news: () => 'News', drafts: () => 'Drafts' },
          Mutation: {
            saveProfile: (_, args, { db }) => db.insertInto('profiles').values(args).execute().then(() => true),
            touch: (_, user, { caller }) => ({ isSignedIn: caller.signedIn, user }),
          },
          User: {
            isMe: ({ id }, _, { caller }) => caller.id === id,
            phone: async ({ id }, _, { db }) =>
              (await db.selectFrom('profiles').select('phone').where('id', '=', id).executeTakeFirst())?.phone,
          },
        },
      }),
    );`,
};

/** A project that extends the packaged accounts, and keeps profiles in a service of its own. Gives its folder. */
export async function createClub() {
  const cwd = await tempDir();
  writeFiles(cwd, files);
  for (const [link, folder] of [
    ['node_modules/@orrery/subgraph', 'packages/subgraph'],
    [packagedAuth, 'services/auth'],
    ...['graphql', 'kysely', 'zod'].map((name) => [`node_modules/${name}`, `node_modules/${name}`]),
  ]) {
    mkdirSync(dirname(join(cwd, link)), { recursive: true });
    symlinkSync(join(import.meta.dirname, '../..', folder), join(cwd, link));
  }
  return cwd;
}
