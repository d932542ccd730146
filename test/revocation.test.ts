import { readFileSync } from 'node:fs';
import {
  federation,
  graphqlClient,
  startGatewayOver,
  startPlainSubgraph,
  startSubgraph,
  transports,
} from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { service as authService } from '../services/auth/src/service.ts';
import { newAccount, signUp } from '../services/auth/test/accounts.ts';
import { service as planetsService } from '../services/planets/src/service.ts';

const sdlOf = ({ directory }) => readFileSync(new URL('schema.graphql', directory), 'utf8');
const auth = await startSubgraph(authService);
const startPlanets = () => startSubgraph(planetsService, { env: { AUTH_URL: auth.url } });
const planets = await startPlanets();
const other = await startPlainSubgraph(
  `${federation('@authenticated')} type Query { header: String inside: Int @authenticated }`,
  {
    Query: { header: (_, __, { headers }) => headers.authorization, inside: () => 1 },
  },
);
const gateway = await startGatewayOver({
  auth: { ...auth, sdl: sdlOf(authService) },
  planets: { ...planets, sdl: sdlOf(planetsService) },
  other,
});
afterAll(async () => {
  for (const each of [gateway, other, planets, auth]) await each[Symbol.asyncDispose]();
});
const john = { token: await gateway.signIn('john_doe') };
const setRole = ({ user }, role) =>
  gateway.data(`mutation { setUserRole(id: "${user.id}", role: ${role}) { id } }`, john);

const newAdmin = async () => promote((await gateway.data(signUp, newAccount())).signUp);

async function promote(session) {
  await setRole(session, 'ADMIN');
  return (
    await gateway.data(
      'mutation ($token: String!) { refreshSession(refreshToken: $token) { token refreshToken user { id } } }',
      { variables: { token: session.refreshToken } },
    )
  ).refreshSession;
}

/** NOT_FOUND shows that the guard let the caller through. */
const codeAt = async ({ url }, { token }) =>
  (await graphqlClient(url).error('mutation { deletePlanet(id: 999) }', { token })).extensions.code;

test.each([
  [
    'a sign-out',
    'UNAUTHENTICATED',
    ({ refreshToken }) => gateway.data(`mutation { signOut(refreshToken: "${refreshToken}") }`),
  ],
  [
    'a password change',
    'UNAUTHENTICATED',
    ({ token }) =>
      gateway.data(
        'mutation { changePassword(currentPassword: "password", newPassword: "another one") { token } }',
        { token },
      ),
  ],
  [
    'a deletion in SQL',
    'UNAUTHENTICATED',
    ({ user }) => auth.sql('delete from users where id = $1', [user.id]),
  ],
  [
    'an expiry in SQL',
    'UNAUTHENTICATED',
    ({ user }) => auth.sql('update sessions set expires_at = now() where user_id = $1', [user.id]),
  ],
  [
    'a session that runs out',
    'UNAUTHENTICATED',
    ({ user }) =>
      auth.sql("update sessions set expires_at = now() + interval '0.2 s' where user_id = $1", [user.id]),
  ],
  ['a demotion', 'FORBIDDEN', (admin) => setRole(admin, 'USER')],
  [
    'a demotion that is undone at once',
    'FORBIDDEN',
    ({ user }) =>
      auth.sql(
        `update users set role = 'USER' where id = '${user.id}'; update users set role = 'ADMIN' where id = '${user.id}'`,
      ),
  ],
])('%s reaches a subgraph, the gateway and open subscriptions', async (_, code, act) => {
  const admin = await newAdmin();
  const { token } = admin;
  const streams = [
    ...Object.values(transports).map((open) => [open, gateway.url]),
    [transports.WebSocket, planets.url],
  ];
  const subscribers = streams.map(([open, url]: any) =>
    open(url, 'subscription { latestPlanet { id } }', { token }),
  );
  await Promise.all(subscribers.slice(0, 2).map(({ ready }) => ready));
  expect(await codeAt(planets, admin)).toBe('NOT_FOUND');

  await act(admin);
  await expect.poll(() => codeAt(planets, admin)).toBe(code);
  await expect
    .poll(() => subscribers.map(({ ending }) => ending?.errors?.[0].extensions.code))
    .toEqual(Array(3).fill('UNAUTHENTICATED'));
  const expected =
    code === 'FORBIDDEN'
      ? { header: `Bearer ${token}`, inside: 1 }
      : { header: 'Bearer revoked', inside: null };
  await expect
    .poll(async () => (await gateway.request('{ header inside }', { token })).data)
    .toEqual(expected);
  for (const subscriber of subscribers) subscriber[Symbol.dispose]();
});

test.each(['sessions', 'users'])('truncating %s ends their tokens', async (table) => {
  await using own = await startSubgraph(authService);
  await using follower = await startSubgraph(planetsService, { env: { AUTH_URL: own.url } });
  const admin = { token: await own.signIn('john_doe') };
  expect(await codeAt(follower, admin)).toBe('NOT_FOUND');
  await own.sql(`truncate ${table} cascade`);
  await expect.poll(() => codeAt(follower, admin)).toBe('UNAUTHENTICATED');
});

test('a second promotion holds for new tokens only, a later process knows from its first request, and all go on while auth is down', async () => {
  const [demoted, ended] = [await newAdmin(), await newAdmin()];
  await setRole(demoted, 'USER');
  const promoted = await promote(demoted);
  await gateway.data(`mutation { deleteUser(id: "${ended.user.id}") }`, john);

  await using later = await startPlanets();
  const codes = () => Promise.all([ended, demoted, promoted].map((session) => codeAt(later, session)));
  expect(await codes()).toEqual(['UNAUTHENTICATED', 'FORBIDDEN', 'NOT_FOUND']);
  await auth.stop();
  await expect
    .poll(() => later.log.some(({ job, msg }) => job === 'revoked tokens' && String(msg).includes('failed')))
    .toBe(true);
  expect(await codes()).toEqual(['UNAUTHENTICATED', 'FORBIDDEN', 'NOT_FOUND']);
});
