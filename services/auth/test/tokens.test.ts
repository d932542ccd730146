import { codesOf, startSubgraph } from '@orrery/testing';
import {
  createLocalJWKSet,
  decodeJwt,
  generateKeyPair,
  importJWK,
  jwtVerify,
  SignJWT,
  UnsecuredJWT,
} from 'jose';
import { afterAll, expect, test } from 'vitest';
import { service } from '../src/service.ts';
import { credentials, isValid, signIn } from './accounts.ts';

const auth = await startSubgraph(service);
afterAll(auth.stop);
const token = await auth.signIn('john_doe');
const jwks = await (await fetch(new URL('/.well-known/jwks.json', auth.url))).json();
const [{ kid, private_jwk }] = await auth.sql('select kid, private_jwk from signing_keys');
const realKey = await importJWK(private_jwk, 'ES256');

function forge(claims, header = {}, key = realKey) {
  return new SignJWT({ ...decodeJwt(token), ...claims })
    .setProtectedHeader({ alg: 'ES256', kid, ...header })
    .sign(key);
}

test('a token lasts 15 minutes and verifies against the published keys, which have no private part', async () => {
  const { payload } = await jwtVerify(token, createLocalJWKSet(jwks), {
    issuer: 'orrery-auth',
    audience: 'orrery',
  });
  expect(Number(payload.exp) - Number(payload.iat)).toBe(900);
  expect(Object.keys(jwks.keys[0]).toSorted()).toEqual(['alg', 'crv', 'kid', 'kty', 'use', 'x', 'y']);
  expect(await auth.data('{ me { username role } }', { token })).toEqual({
    me: { username: 'john_doe', role: 'ADMIN' },
  });
});

test('passwords are stored as salted Argon2id hashes', async () => {
  const hashes = (await auth.sql('select password_hash from users')).map((row) => row.password_hash);
  expect(hashes).toEqual([
    expect.stringMatching(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/),
    expect.stringMatching(/^\$argon2id\$/),
  ]);
  expect(hashes[0]).not.toBe(hashes[1]);
});

test('a wrong name and a wrong password look alike', async () => {
  const headers = { 'x-request-id': 'same' };
  const [wrongPassword, ...wrongNames] = await Promise.all(
    [credentials('john_doe', 'wrong'), credentials('nobody'), credentials('john_doe\0'), credentials('')].map(
      (request) => auth.error(signIn, { ...request, headers }),
    ),
  );
  expect(wrongPassword.extensions.code).toBe('UNAUTHENTICATED');
  expect(wrongNames).toEqual([wrongPassword, wrongPassword, wrongPassword]);
});

test('a token signed again with the real key is good, so the next cases fail for their own reason', async () => {
  expect(await isValid(auth, await forge({}))).toBe(true);
});

test.each([
  ['a wrong issuer', () => forge({ iss: 'someone-else' })],
  ['a wrong audience', () => forge({ aud: 'another-api' })],
  ['a wrong key', async () => forge({}, {}, (await generateKeyPair('ES256')).privateKey)],
  ['an unknown key id', () => forge({}, { kid: 'unknown' })],
  [
    'the public key as an HMAC secret',
    () => forge({}, { alg: 'HS256' }, Buffer.from(JSON.stringify(jwks.keys[0]))),
  ],
  ['no signature', () => new UnsecuredJWT(decodeJwt(token)).encode()],
  ['a past expiry', () => forge({ exp: 1 })],
  ['no expiry', () => forge({ exp: undefined })],
  ['an unknown role', () => forge({ role: 'ROOT' })],
  ['no structure', () => 'garbage'],
])('a token with %s counts as none', async (_, make) => {
  const bad = await make();
  const response = await auth.request('{ me { id } totals { users } }', { token: bad });
  expect(response.data).toEqual({ me: null, totals: { users: 2 } });
  expect(codesOf(response)).toEqual(['UNAUTHENTICATED at me']);
  expect(await isValid(auth, bad)).toBe(false);
});

test('another process on the same database accepts the token', async () => {
  await using replica = await startSubgraph(service, { databaseUrl: auth.databaseUrl });
  expect(await isValid(replica, token)).toBe(true);
});

test('a user is found by a UUID in either case, and anything else is null', async () => {
  const { me } = await auth.data('{ me { id } }', { token });
  const query = `{ upper: user(id: "${me.id.toUpperCase()}") { username } malformed: user(id: "1") { id } }`;
  expect(await auth.data(query)).toEqual({ upper: { username: 'john_doe' }, malformed: null });
});
