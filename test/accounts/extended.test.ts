import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  codesOf,
  createDatabase,
  graphqlClient,
  runCli,
  runSql,
  startGraph,
  startProcess,
  tempDir,
  writeFiles,
} from '@orrery/testing';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { sqlIn } from '../cli/shop.ts';
import { registryOn } from '../registry/world.ts';
import { createClub } from './club.ts';

const cwd = await createClub();
const generated = await runCli(['generate'], { cwd });
const graph = await startGraph({ cwd, env: { ORRERY_EXPLORER: 'off', ORRERY_RATE_LIMIT: 'off' } });
afterAll(graph.stop);
const client = graphqlClient(graph.url);

const signUp = (name, selection = 'token refreshToken user { id }') =>
  `signUp(data: { username: "${name}", email: "${name}@acme.example", password: "password", attributes: { phone: "555" } }) { ${selection} }`;
const member = async (name, at = client) => (await at.data(`mutation { ${signUp(name)} }`)).signUp;

test("generate types the calls at the project's root", () => {
  expect(generated).toMatchObject({ code: 0 });
  expect(readFileSync(join(cwd, 'generated/calls.ts'), 'utf8')).toContain(
    'export const saveProfile: ServiceQuery<',
  );
});

test("a sign-up's answer has another service's private fields, and they stay private", async () => {
  const { data, errors, headers } = await client.request(
    `mutation { ${signUp('ada', 'user { id phone isMe }')} }`,
  );
  expect([data.signUp.user, errors]).toMatchObject([{ phone: '555', isMe: true }, undefined]);
  expect(JSON.stringify([...headers])).not.toMatch(/signed-in|eyJ/);

  const later = await client.request(`{ user(id: "${data.signUp.user.id}") { phone isMe } }`);
  expect([later.data.user, codesOf(later)]).toEqual([
    { phone: null, isMe: false },
    ['UNAUTHENTICATED at user.phone'],
  ]);
});

test('what a sign-in was shown is not cached for anonymous callers', async () => {
  const { id } = (await member('bea')).user;
  for (let round = 0; round < 3; round++) {
    expect(
      await client.data(
        'mutation { signIn(data: { username: "bea", password: "password" }) { user { isMe } } }',
      ),
    ).toEqual({
      signIn: { user: { isMe: true } },
    });
    expect(await client.data(`{ user(id: "${id}") { isMe } }`)).toEqual({ user: { isMe: false } });
  }
});

test('a later mutation of the same operation is anonymous, and so is its answer', async () => {
  const { id } = (await member('cyd')).user;
  const response = await client.request(`mutation {
    signIn(data: { username: "cyd", password: "password" }) { user { phone } }
    updateProfile(input: { name: "Cyd" }) { id }
    touch(id: "${id}") { isSignedIn user { email } }
  }`);
  expect(response.data).toEqual({
    signIn: { user: { phone: '555' } },
    updateProfile: null,
    touch: { isSignedIn: false, user: { email: null } },
  });
});

test('a hook that hangs is given up before the gateway gives up the sign-up', async () => {
  expect(await member('stuck')).toHaveProperty('token');
});

test("a resolver sees the project's claims", async () => {
  expect(await client.data('{ tenant }', await member('dan'))).toEqual({ tenant: 'acme.example' });
});

test('a role opens @requiresScopes, and losing it lowers older tokens for good, at the gateway and in a subgraph', async () => {
  const [session, boss] = [await member('eve'), await member('boss')];
  await sqlIn(graph, 'orrery_auth', `update users set role = 'ADMIN' where id = '${boss.user.id}'`);
  const admin = { token: await client.signIn('boss') };
  const setRoles = (roles) =>
    client.data(
      `mutation { setProjectRoles(id: "${session.user.id}", roles: ${JSON.stringify(roles)}) { id } }`,
      admin,
    );
  const profiles = graphqlClient((await graph.status()).subgraphs.profiles.url);
  const seenBy = (token) =>
    Promise.all(
      [client, profiles].map(async (at) => (await at.request('{ news drafts tenant }', { token })).data),
    );
  const plain = { news: 'News', drafts: null, tenant: 'acme.example' };

  expect(codesOf(await client.request('{ drafts }', session))).toEqual(['FORBIDDEN at drafts']);
  await setRoles(['editor']);
  const token = await client.signIn('eve');
  expect(await seenBy(token)).toMatchObject([{ drafts: 'Drafts' }, { drafts: 'Drafts' }]);

  await setRoles([]);
  await expect.poll(() => seenBy(token)).toEqual([plain, plain]);
  await setRoles(['editor']);
  expect(await seenBy(await client.signIn('eve'))).toMatchObject([
    { drafts: 'Drafts' },
    { drafts: 'Drafts' },
  ]);
  expect(await seenBy(token)).toEqual([plain, plain]);
});

test("a backup has the project's roles", async () => {
  await sqlIn(graph, 'orrery_auth', "insert into project_roles select id, 'kept' from users limit 1");
  const file = join(await tempDir(), 'a.backup');
  const [auth, profiles] = [await createDatabase('auth'), await createDatabase('profiles')];
  expect(await runCli(['backup', file, '--data-dir', graph.dataDir], { cwd })).toMatchObject({ code: 0 });
  const env = { AUTH_DATABASE_URL: auth.url, PROFILES_DATABASE_URL: profiles.url };
  expect(await runCli(['restore', file], { cwd, env })).toMatchObject({ code: 0 });
  expect(await runSql(auth.url, "select from project_roles where role = 'kept'")).toHaveLength(1);
});

test("serve finds the config from any of the project's folders", async () => {
  const env = {
    AUTH_DATABASE_URL: (await createDatabase('auth')).url,
    PROFILES_URL: (await graph.status()).subgraphs.profiles.url,
  };
  const auth = await startProcess(['serve', 'auth'], { cwd: join(cwd, 'services/profiles'), env });
  onTestFinished(() => auth.stop());
  const { id } = (await member('fay', graphqlClient(auth.url))).user;
  expect(await sqlIn(graph, 'orrery_profiles', `select phone from profiles where id = '${id}'`)).toEqual([
    { phone: '555' },
  ]);
});

test('a wrong config stops auth, which names each mistake', async () => {
  const folder = await tempDir();
  writeFiles(folder, {
    'auth.config.mjs':
      "export default { roles: { editor: { scopes: ['a b'] } }, claims: {}, onSignUp() {} };",
  });
  const { code, stdout, stderr } = await runCli(['serve', 'auth'], {
    cwd,
    env: { ORRERY_AUTH_CONFIG: join(folder, 'auth.config.mjs') },
  });
  expect(code).toBe(1);
  expect(stdout + stderr).toMatch(
    /roles.editor.scopes.0: must be a scope.*claims: must be a function.*onSignUp/,
  );
});

test('generate, up, compose, check and publish report an input field that composition drops', async () => {
  await using registry = await registryOn();
  const orrery = async (...args) => {
    const { code, stdout, stderr } = await runCli(args, { cwd, env: registry.access() });
    expect(code, stdout + stderr).toBe(0);
    return stdout + stderr;
  };
  const { subgraphs } = await graph.status();
  const publish = (name) => orrery('publish', name, '--url', subgraphs[name].url);
  await publish('auth');
  for (const output of [
    generated.stderr,
    graph.output(),
    await orrery('compose'),
    await orrery('check', 'profiles', '--against', 'infra/supergraph.graphql'),
    await publish('profiles'),
  ])
    expect(output).toMatch(/"bio".*No client can send it/);
});
