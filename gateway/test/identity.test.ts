import { codesOf, connectSocket, federation, startPlainSubgraph, supergraphOf } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { checkConfig } from '../src/config/load-config.ts';
import { configured, gatewayOf } from './in-process.ts';
import { signingKey, startProviders } from './providers.ts';

const [acme, globex, stranger] = ['11111111-aaaa', '22222222-bbbb', '33333333-cccc'];
const [pool, entra, consumers, flow, otherFlow, auth0] = await Promise.all([
  signingKey('pool'),
  signingKey('entra', { issuer: 'https://login.example/{tenantid}/v2.0' }),
  signingKey('consumers', { issuer: `https://login.example/${stranger}/v2.0` }),
  ...['flow', 'other flow', 'auth0'].map((kid) => signingKey(kid)),
]);
const discovery = '.well-known/openid-configuration';
const hosted = await startProviders((origin) => ({
  [`/pool/${discovery}`]: { issuer: `${origin}/pool`, jwks_uri: `${origin}/pool/keys` },
  '/pool/keys': { keys: [pool.jwk] },
  [`/common/v2.0/${discovery}`]: { issuer: `${origin}/{tenantid}/v2.0`, jwks_uri: `${origin}/common/keys` },
  '/common/keys': { keys: [entra.jwk, consumers.jwk] },
  '/b2c/keys?p=sign_in': { keys: [flow.jwk] },
  '/b2c/keys?p=reset': { keys: [otherFlow.jwk] },
  [`/auth0/${discovery}`]: { issuer: `${origin}/auth0/`, jwks_uri: `${origin}/auth0/keys` },
  '/auth0/keys': { keys: [auth0.jwk] },
}));
const { origin } = hosted;

const subgraph = await startPlainSubgraph(
  `${federation('@authenticated', '@requiresScopes')}
  type Query { open: Int me: Int @authenticated report: Int @requiresScopes(scopes: [["Reports.Read"]]) } type Subscription { a: Int }`,
  { Query: { open: () => 1, me: () => 1, report: () => 1 } },
);
const supergraph = await supergraphOf({ subgraph });
const providers = [
  {
    issuer: `${origin}/{tenantid}/v2.0`,
    tenants: [acme.toUpperCase(), globex],
    audience: 'api',
    scopeClaims: ['roles'],
  },
  ...['sign_in', 'reset'].map((name) => ({
    issuer: `${origin}/b2c/v2.0/`,
    audience: 'api',
    jwksUrl: `${origin}/b2c/keys?p=${name}`,
  })),
  { issuer: `${origin}/auth0`, audience: ['api', 'spa'], scopeClaims: ['permissions'] },
];
const ofCognito = { ORRERY_OIDC_ISSUER: `${origin}/pool`, ORRERY_OIDC_AUDIENCE: 'app-client' };
const gateway = await gatewayOf(supergraph, {
  ...ofCognito,
  ...(await configured({ identity: { providers } })),
});
afterAll(() => Promise.all([gateway, subgraph, hosted].map((each) => each[Symbol.asyncDispose]())));

const fromCognito = (claims) =>
  pool.sign({ iss: `${origin}/pool`, token_use: 'access', client_id: 'app-client', ...claims });
const fromEntra = (tenant, claims = {}, key = entra) =>
  key.sign({ iss: `${origin}/${tenant}/v2.0`, tid: tenant, ver: '2.0', aud: 'api', azp: 'app', ...claims });
const fromB2c = (key, claims = {}) =>
  key.sign({ iss: `${origin}/b2c/v2.0/`, aud: 'api', scp: 'read', nonce: 'n', ...claims });
const fromAuth0 = (claims, header?) => auth0.sign({ iss: `${origin}/auth0/`, aud: 'api', ...claims }, header);

const [anonymous, signedIn, scoped] = [
  ['UNAUTHENTICATED at me', 'UNAUTHENTICATED at report'],
  ['FORBIDDEN at report'],
  [],
];

test.each([
  ["Cognito's access token", fromCognito({}), signedIn],
  ["Cognito's, for another client", fromCognito({ client_id: 'other' }), anonymous],
  ["Cognito's, bound to another resource", fromCognito({ aud: 'https://other.example' }), anonymous],
  [
    "Cognito's ID token",
    fromCognito({ token_use: 'id', aud: 'app-client', client_id: undefined }),
    anonymous,
  ],
  ["Entra's, of a listed tenant", fromEntra(acme), signedIn],
  ["Entra's, with the role", fromEntra(globex, { roles: ['Reports.Read'] }), scoped],
  ["Entra's, of another tenant", fromEntra(stranger), anonymous],
  ["Entra's, whose tenant is not its issuer's", fromEntra(acme, { tid: stranger }), anonymous],
  ["Entra's, signed with another tenant's key", fromEntra(acme, {}, consumers), anonymous],
  ["Entra's ID token", fromEntra(acme, { azp: undefined, name: 'Ada', roles: ['Reports.Read'] }), anonymous],
  ["B2C's, of one user flow", fromB2c(flow), signedIn],
  ["B2C's, of another", fromB2c(otherFlow), signedIn],
  ["B2C's ID token", fromB2c(flow, { scp: undefined }), anonymous],
  ["Auth0's, with the permission", fromAuth0({ permissions: ['Reports.Read'] }), scoped],
  [
    "Auth0's, with a claim that grants scopes only for another provider",
    fromAuth0({ roles: ['Reports.Read'] }),
    signedIn,
  ],
  [
    'an ID token with a hash of its access token',
    fromAuth0({ aud: 'spa', at_hash: 'h', scope: 'openid' }),
    anonymous,
  ],
  ["Keycloak's ID token", fromAuth0({ typ: 'ID' }), anonymous],
  ["Keycloak's access token, which may have a nonce", fromAuth0({ typ: 'Bearer', nonce: 'n' }), signedIn],
  ['an access token of RFC 9068', fromAuth0({ nonce: 'n' }, { typ: 'at+jwt' }), signedIn],
  [
    "one provider's claims under another's key",
    pool.sign({ iss: `${origin}/auth0/`, aud: 'api' }),
    anonymous,
  ],
])('%s', async (_, token, codes) => {
  expect(codesOf(await gateway.request('{ me report }', { token: await token }))).toEqual(codes);
});

test('with rejectInvalidTokens, a bad token is a 401 on every transport, and no subgraph hears of it', async () => {
  await using strict = await gatewayOf(
    supergraph,
    await configured({ identity: { providers, rejectInvalidTokens: true } }),
  );
  subgraph.calls.length = 0;
  for (const token of ['junk', await fromAuth0({ exp: 1 }), await fromEntra(stranger)]) {
    const response = await strict.request('{ open }', { token });
    expect([response.status, response.headers.get('www-authenticate'), codesOf(response)]).toEqual([
      401,
      'Bearer error="invalid_token"',
      ['UNAUTHENTICATED'],
    ]);
    using socket = connectSocket(strict.url, { token });
    using subscriber = socket.subscribe('subscription { a }');
    await expect.poll(() => subscriber.ending).toEqual({ closeCode: 4403 });
  }
  expect([subgraph.calls, subgraph.socketCount()]).toEqual([[], 0]);
  expect(await strict.data('{ open }')).toEqual({ open: 1 });
  expect(await strict.data('{ me }', { token: await fromEntra(acme) })).toEqual({ me: 1 });
});

test.each([
  [{ issuer: 'https://login.microsoftonline.com/common/v2.0' }, 'tenants: must list those that may sign in'],
  [{ issuer: 'https://login.example/{tenantid}/v2.0' }, 'tenants: must list those that may sign in'],
  [{ issuer: 'https://login.example/one', tenants: ['a'] }, 'issuer: needs {tenantid}'],
  [{ issuer: 'https://login.example', audience: undefined }, 'audience: must be a text'],
  [{ issuer: 'login.example' }, 'issuer: must be an http or https URL'],
])('the provider %j stops the start', (provider, reason) => {
  expect(() => checkConfig({ identity: { providers: [{ audience: 'api', ...provider }] } }, 'It')).toThrow(
    reason,
  );
});
