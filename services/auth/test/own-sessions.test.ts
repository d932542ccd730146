import { startSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { service } from '../src/service.ts';
import { credentials, isValid, newAccount, refresh, signIn, signUp } from './accounts.ts';

const auth = await startSubgraph(service, { env: { ORRERY_REFRESH_GRACE_S: '30' } });
afterAll(auth.stop);
const newUser = async (changes?) => (await auth.data(signUp, newAccount(changes))).signUp;

test('an email signs in, in any case', async () => {
  const { user } = await newUser();
  expect((await auth.data(signIn, credentials(user.email.toUpperCase()))).signIn.user.id).toBe(user.id);
});

test('userByUsername ignores case, and finds nobody by email', async () => {
  expect(
    await auth.data(
      '{ a: userByUsername(username: "JANE_doe") { name } b: userByUsername(username: "jane_doe@example.com") { name } }',
    ),
  ).toEqual({ a: { name: 'Jane Doe' }, b: null });
});

test("a user lists and ends their own sessions, and nobody else's", async () => {
  const [first, stranger] = [await newUser(), await newUser()];
  const again = async () => (await auth.data(signIn, credentials(first.user.username))).signIn;
  const [second, third] = [await again(), await again()];
  const { mySessions } = await auth.data('{ mySessions { id isCurrent address } }', first);
  expect(mySessions).toMatchObject(
    [false, false, true].map((isCurrent) => ({ isCurrent, address: '127.0.0.1' })),
  );

  const end = `mutation { endSession(id: "${mySessions[0].id}") }`;
  const valid = () => Promise.all([first, second, third, stranger].map(({ token }) => isValid(auth, token)));
  expect((await auth.error(end, stranger)).extensions.code).toBe('NOT_FOUND');
  await auth.data(end, first);
  expect(await valid()).toEqual([true, true, false, true]);
  expect(await auth.data('mutation { endOtherSessions }', first)).toEqual({ endOtherSessions: 1 });
  expect(await valid()).toEqual([true, false, false, true]);
});

test('within the grace period a refresh token works again, and after it a use ends the session', async () => {
  const { refreshToken, token } = await newUser();
  const use = () => auth.request(refresh, { variables: { refreshToken } });
  expect((await Promise.all([use(), use()])).map(({ errors }) => errors)).toEqual([undefined, undefined]);
  await auth.sql("update refresh_tokens set used_at = used_at - interval '31 s'");
  expect((await use()).errors[0].extensions.code).toBe('UNAUTHENTICATED');
  expect(await isValid(auth, token)).toBe(false);
});
