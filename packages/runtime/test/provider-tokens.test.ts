import { captureLog, startHttpServer } from '@orrery/testing';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { afterAll, expect, test } from 'vitest';
import {
  createLog,
  createTokenVerifier,
  processSettings,
  providersOf,
  readSettings,
  repeat,
} from '../src/index.ts';

let published = [];
const server = await startHttpServer((request, response) =>
  response.end(
    JSON.stringify(
      request.url === '/keys'
        ? { keys: published }
        : { issuer: `${server.origin}/`, jwks_uri: `${server.origin}/keys` },
    ),
  ),
);
afterAll(() => server[Symbol.asyncDispose]());
const lines = captureLog();
const log = await createLog('test', { ORRERY_LOG_LEVEL: 'info' }, lines);

function verifierOf(env = {}) {
  const settings = readSettings(processSettings, {
    ORRERY_OIDC_ISSUER: server.origin,
    ORRERY_OIDC_AUDIENCE: 'api',
    ...env,
  });
  return createTokenVerifier(async () => ({ keys: [] }), settings, providersOf(settings), log).verifyToken;
}

const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;

async function newKey(alg, kid) {
  const { privateKey, publicKey } = await generateKeyPair(alg);
  const sign = (claims) =>
    new SignJWT({
      iss: `${server.origin}/`,
      aud: ['other', 'api'],
      sub: 'google-oauth2|1',
      exp: inSeconds(60),
      ...claims,
    })
      .setProtectedHeader({ alg, kid })
      .sign(privateKey);
  return { jwk: { ...(await exportJWK(publicKey)), kid }, sign };
}

const key = await newKey('ES256', 'one');

test('every usual algorithm gives the same user, among bad keys and with no alg or key id', async () => {
  const keys = await Promise.all([
    ...['RS256', 'PS384', 'ES512', 'EdDSA'].map((alg) => newKey(alg, alg)),
    newKey('RS512'),
    newKey('RS512'),
  ]);
  published = [
    null,
    { kty: 'RSA', kid: 'broken', n: '!' },
    { kty: 'unknown' },
    ...keys.map(({ jwk }) => jwk),
  ];
  const verify = verifierOf();
  const users = [];
  for (const { sign } of keys) users.push(await verify(await sign({ team: 'blue' })));
  expect(users.map(({ id, claims }) => [id, claims?.team])).toEqual(keys.map(() => [users[0].id, 'blue']));
  expect((await verify(await keys[0].sign({ sub: 'another' }))).id).not.toBe(users[0].id);
});

test('a new key works at once, and the one that it replaces no longer', async () => {
  published = [key.jwk];
  const verify = verifierOf();
  const old = await key.sign();
  expect((await verify(old)).signedIn).toBe(true);
  const next = await newKey('ES256', 'two');
  published = [next.jwk];
  expect([(await verify(await next.sign())).signedIn, (await verify(old)).signedIn]).toEqual([true, false]);
});

test.each([
  [{ exp: inSeconds(-10), nbf: inSeconds(25) }, undefined, undefined],
  [{ exp: inSeconds(-40) }, 'expired', '"exp"'],
  [{ exp: undefined }, 'invalid', '"exp"'],
  [{ nbf: inSeconds(600) }, 'invalid', '"nbf"'],
  [{ aud: 'other' }, 'invalid', '"aud"'],
  [{ sub: '' }, 'invalid', '"sub"'],
  [
    { iss: 'https://elsewhere.example.com' },
    'invalid',
    `elsewhere.example.com", is not accepted (only ${server.origin} and`,
  ],
])('a token with %j is refused as %s', async (claims, refusal, reason) => {
  published = [key.jwk];
  lines.lines.length = 0;
  expect((await verifierOf()(await key.sign(claims))).token).toBe(refusal);
  expect(lines.lines.map((line) => line.reason)).toEqual(reason ? [expect.stringContaining(reason)] : []);
});

test('a provider that cannot be found is warned of at the start', async () => {
  lines.lines.length = 0;
  const settings = readSettings(processSettings, {
    ORRERY_OIDC_ISSUER: `${server.origin}/misspelt`,
    ORRERY_OIDC_AUDIENCE: 'api',
    ORRERY_AUTH_TOKENS: 'off',
  });
  await using _job = repeat(
    createTokenVerifier(async () => ({ keys: [] }), settings, providersOf(settings), log).jobs[0],
    log,
  );
  await expect
    .poll(() => lines.lines, { timeout: 5000 })
    .toMatchObject([{ level: 'warn', reason: expect.stringContaining('calls itself') }]);
});

test('a token that is signed with a shared secret is refused', async () => {
  published = [{ kty: 'oct', kid: 'one', k: Buffer.alloc(32).toString('base64url') }];
  const token = await new SignJWT({ iss: `${server.origin}/`, aud: 'api', sub: '1', exp: inSeconds(60) })
    .setProtectedHeader({ alg: 'HS256', kid: 'one' })
    .sign(Buffer.alloc(32));
  expect((await verifierOf()(token)).token).toBe('invalid');
});

test.each([
  ['resource_access.my.app.roles', { resource_access: { 'my.app': { roles: ['admin'] } } }, 'ADMIN'],
  ['https://example.com/roles', { 'https://example.com/roles': ['user', 'admin'] }, 'ADMIN'],
  ['roles', { roles: 'admin' }, 'ADMIN'],
  ['roles', { roles: ['administrator'], role: 'ADMIN' }, 'USER'],
])('with the claim %s, %j is %s', async (claim, claims, role) => {
  published = [key.jwk];
  const verify = verifierOf({ ORRERY_OIDC_ADMIN_CLAIM: claim, ORRERY_OIDC_ADMIN_VALUE: 'admin' });
  expect((await verify(await key.sign(claims))).role).toBe(role);
});
