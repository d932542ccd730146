import { readFileSync } from 'node:fs';
import { codesOf, startGatewayOver, startSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { createHashingQueue } from '../src/rules/hashing-queue.ts';
import { service } from '../src/service.ts';
import { credentials, newAccount, signIn, signUp } from './accounts.ts';

const auth = await startSubgraph(service, { env: { ORRERY_SIGN_UPS_PER_ADDRESS: '3' } });
afterAll(auth.stop);
const from = (number, options) => ({ ...options, headers: { 'x-forwarded-for': `203.0.113.${number}` } });

test('sign-ups from one address are throttled, refused ones too, and cost others nothing', async () => {
  const attempts = [{}, { username: 'john_doe' }, { email: 'jane_doe@example.com' }, {}];
  const responses = [];
  for (const changes of attempts) responses.push(await auth.request(signUp, from(1, newAccount(changes))));
  expect(responses.map(codesOf)).toEqual([
    [],
    ['CONFLICT at signUp'],
    ['CONFLICT at signUp'],
    ['RATE_LIMITED at signUp'],
  ]);
  expect(responses[3].errors[0].extensions.retryAfter).toBeGreaterThan(800);
  expect(codesOf(await auth.request(signUp, from(2, newAccount())))).toEqual([]);
  expect(codesOf(await auth.request(signIn, from(1, credentials('jane_doe'))))).toEqual([]);
});

test('of racing sign-ups for spellings of one name, one wins', async () => {
  const responses = await Promise.all(
    ['İris', 'iris', 'ıris', 'IRIS'].map((username, index) =>
      auth.request(signUp, from(10 + index, newAccount({ username }))),
    ),
  );
  expect(responses.flatMap(codesOf)).toEqual(Array(3).fill('CONFLICT at signUp'));
});

test.each([
  ['another address', { address: 'b', purpose: 'sign-up' }],
  ['a sign-in from the same address', { address: 'a', purpose: 'sign-in' }],
])('%s does not wait behind a flood of hashes', async (_, asker) => {
  const hashInTurn = createHashingQueue();
  const order = [];
  const hash = (name) => async () => void order.push(name);
  await Promise.all([
    ...Array.from({ length: 50 }, () => hashInTurn({ address: 'a', purpose: 'sign-up' }, hash('flood'))),
    hashInTurn(asker, hash('other')),
  ]);
  expect(order.indexOf('other')).toBeLessThanOrEqual(3);
});

test('a hash that cannot start in time is refused, and never runs', async () => {
  const hashInTurn = createHashingQueue();
  const gate = Promise.withResolvers();
  let started = 0;
  const hashes = Array.from({ length: 4 }, () =>
    hashInTurn({ address: 'a', purpose: 'sign-in' }, () => (started++, gate.promise)).catch(
      ({ code }) => code,
    ),
  );
  expect(await hashes[3]).toBe('RATE_LIMITED');
  gate.resolve('hashed');
  expect((await Promise.all(hashes)).filter((result) => result === 'hashed')).toHaveLength(started);
});

test('aliased sign-ins under load end within the gateway’s deadline, and auth stays open to others', async () => {
  await using busy = await startSubgraph(service, { env: { ORRERY_RATE_LIMIT: 'off' } });
  const sdl = readFileSync(new URL('schema.graphql', service.directory), 'utf8');
  await using gateway = await startGatewayOver({ auth: { ...busy, sdl } });
  // Five times the work for each hash stands for a busy machine.
  await busy.sql(
    "update users set password_hash = replace(password_hash, 't=2', 't=10') where role = 'USER'",
  );
  const aliases = Array.from(
    { length: 40 },
    (_, n) => `a${n}: signIn(data: { username: "jane_doe", password: "${n}" }) { token }`,
  );
  const flood = Promise.all(
    Array.from({ length: 12 }, () => gateway.request(`mutation { ${aliases.join(' ')} }`)),
  );
  const codes = (await flood).flatMap(({ errors }) => errors.map(({ extensions }) => extensions.code));
  expect(new Set(codes)).toEqual(new Set(['UNAUTHENTICATED', 'RATE_LIMITED']));
  expect(codesOf(await gateway.request(signIn, credentials('john_doe')))).toEqual([]);
});
