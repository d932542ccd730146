import { join } from 'node:path';
import { codesOf, graphqlClient, startGraph, startSubgraph, tempDir, writeFiles } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { service } from '../../services/planets/src/service.ts';
import { startOidcProvider } from './oidc-provider.ts';

const audience = 'https://api.example.com';
const people = {
  'auth0|zoe': { name: 'Zoé Martin', preferred_username: 'zoe', email: 'zoe@example.com' },
  impostor: { name: 'John Doe', preferred_username: 'JOHN_DOE', email: 'john@example.com' },
  boss: { realm_access: { roles: ['staff', 'graph-admin'] } },
};

const { server } = await startOidcProvider({
  clients: Object.keys(people).map((id) => ({
    client_id: id,
    token_endpoint_auth_method: 'client_secret_post',
  })),
  scope: 'read',
  extraTokenClaims: (_, { clientId }) => people[clientId],
});

async function tokenOf(id, resource = audience) {
  const body = new URLSearchParams({
    grant_type: 'client_credentials',
    client_id: id,
    client_secret: 'secret',
    resource,
  });
  return {
    token: (await (await fetch(`${server.origin}/token`, { method: 'POST', body })).json()).access_token,
  };
}

const graph = await startGraph({
  env: {
    ORRERY_OIDC_ISSUER: server.origin,
    ORRERY_OIDC_AUDIENCE: audience,
    ORRERY_OIDC_ADMIN_CLAIM: 'realm_access.roles',
    ORRERY_OIDC_ADMIN_VALUE: 'graph-admin',
  },
});
afterAll(() => Promise.all([graph.stop(), server[Symbol.asyncDispose]()]));
const client = graphqlClient(graph.url);

test('a new user writes in their first request, and anyone then sees their name', async () => {
  const write = 'mutation { createArticle(input: { headline: "Hello", content: "First" }) { id } }';
  const { id } = (await client.data(write, await tokenOf('auth0|zoe'))).createArticle;
  const { author } = (await client.data(`{ article(id: "${id}") { author { id name } } }`)).article;
  expect(author.name).toBe('Zoé Martin');

  people['auth0|zoe'].name = 'Zoé Durand';
  expect(
    (await client.data('{ me { id name username email role } }', await tokenOf('auth0|zoe'))).me,
  ).toEqual({
    id: author.id,
    name: 'Zoé Durand',
    username: 'zoe',
    email: 'zoe@example.com',
    role: 'USER',
  });
});

test("a claimed username or email takes over no account, and auth's tokens still work", async () => {
  const query = '{ me { id username email role } }';
  const john = { token: await client.signIn('john_doe') };
  const before = (await client.data(query, john)).me;
  people.impostor.email = before.email;
  const user = await tokenOf('impostor');
  const [{ me }] = await Promise.all([1, 2, 3].map(() => client.data(query, user)));
  expect(me).toMatchObject({
    username: expect.stringMatching(/^JOHN_DOE-/),
    email: expect.stringMatching(/\.invalid$/),
    role: 'USER',
  });
  expect((await client.data(query, john)).me).toEqual(before);
  expect(
    codesOf(await client.request(`mutation { setUserRole(id: "${me.id}", role: ADMIN) { id } }`, john)),
  ).toEqual(['CONFLICT at setUserRole']);
});

test('the claim in the settings makes an administrator', async () => {
  const query = '{ findUsers { users { id } } }';
  expect(codesOf(await client.request(query, await tokenOf('boss')))).toEqual([]);
  expect(codesOf(await client.request(query, await tokenOf('auth0|zoe')))).toEqual([
    'FORBIDDEN at findUsers',
  ]);
});

test('a token for another API is refused, and the log says why', async () => {
  const user = await tokenOf('boss', 'https://other.example.com');
  expect(codesOf(await client.request('{ me { id } }', user))).toEqual(['UNAUTHENTICATED at me']);
  await expect.poll(graph.output).toMatch(/token refused.*aud|aud.*token refused/);
  expect(graph.output()).not.toContain(user.token);
});

test('kit subgraphs take their providers from gateway.config.ts, and import no file that has none', async () => {
  const folder = await tempDir();
  const providers = [
    { issuer: server.origin, audience, admin: { claim: 'realm_access.roles', value: 'graph-admin' } },
  ];
  writeFiles(folder, {
    'with.mjs': `export default { identity: { providers: ${JSON.stringify(providers)} } };`,
    'without.mjs': "// Our identity: none.\nthrow new Error('This is for the gateway alone.');",
  });
  const create = 'mutation { deletePlanet(id: 999) }';
  for (const [file, codes] of [
    ['with.mjs', ['NOT_FOUND at deletePlanet']],
    ['without.mjs', ['UNAUTHENTICATED at deletePlanet']],
  ] as const) {
    await using planets = await startSubgraph(service, {
      env: { ORRERY_GATEWAY_CONFIG: join(folder, file) },
    });
    expect(codesOf(await planets.request(create, await tokenOf('boss')))).toEqual(codes);
  }
});
