import { codesOf, faultyFields, startSubgraph } from '@orrery/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { service } from '../src/service.ts';
import { credentials, isValid, newAccount, refresh, session, signIn, signUp } from './accounts.ts';

const env = { ORRERY_SIGN_IN_FAILURES: '3', ORRERY_SIGN_IN_FAILURES_PER_ADDRESS: '8' };
const auth = await startSubgraph(service, { env });
const replica = await startSubgraph(service, { env, databaseUrl: auth.databaseUrl });
afterAll(() => replica.stop().then(auth.stop));

const newSession = async () => (await auth.data(signUp, newAccount())).signUp;
const using = ({ refreshToken }) => ({ variables: { refreshToken } });
const from = (address, request) => ({ ...request, headers: { 'x-forwarded-for': address } });
const codeOf = async (server, request) =>
  (await server.request(signIn, request)).errors?.[0].extensions.code ?? 'OK';

describe('refresh tokens', () => {
  test('each is stored hashed and gives the next, and replaying one ends that session alone', async () => {
    const first = await newSession();
    const other = (await auth.data(signIn, credentials(first.user.username))).signIn;
    const second = (await replica.data(refresh, using(first))).refreshSession;
    expect(second.user).toEqual(first.user);
    expect(JSON.stringify(await auth.sql('select * from refresh_tokens'))).not.toContain(second.refreshToken);

    expect(codesOf(await auth.request(refresh, using(first)))).toEqual(['UNAUTHENTICATED at refreshSession']);
    expect(codesOf(await auth.request(refresh, using(second)))).toEqual([
      'UNAUTHENTICATED at refreshSession',
    ]);
    expect([await isValid(auth, second.token), await isValid(auth, other.token)]).toEqual([false, true]);
  });

  test('of racing uses of one token, exactly one gets new tokens', async () => {
    const request = using(await newSession());
    const responses = await Promise.all(
      [auth, replica, auth, replica].map((server) => server.request(refresh, request)),
    );
    expect(responses.filter(({ data }) => data.refreshSession)).toHaveLength(1);
  });

  test('an expired one is refused', async () => {
    const expired = await newSession();
    await auth.sql("update refresh_tokens set expires_at = now() - interval '1 s'");
    expect(codesOf(await auth.request(refresh, using(expired)))).toEqual([
      'UNAUTHENTICATED at refreshSession',
    ]);
  });

  test('one of an expired session is refused', async () => {
    const expired = await newSession();
    await auth.sql('update sessions set expires_at = now() where user_id = $1', [expired.user.id]);
    expect(codesOf(await auth.request(refresh, using(expired)))).toEqual([
      'UNAUTHENTICATED at refreshSession',
    ]);
  });

  test('signing out ends the session, and can be repeated', async () => {
    const signedIn = await newSession();
    const twice =
      'mutation ($refreshToken: String!) { a: signOut(refreshToken: $refreshToken) b: signOut(refreshToken: $refreshToken) }';
    expect(await auth.data(twice, using(signedIn))).toEqual({ a: true, b: true });
    expect(await isValid(auth, signedIn.token)).toBe(false);
    expect(codesOf(await auth.request(refresh, using(signedIn)))).toEqual([
      'UNAUTHENTICATED at refreshSession',
    ]);
  });
});

test('a password change needs the current password and ends the other sessions', async () => {
  const { token, user } = await newSession();
  const other = (await auth.data(signIn, credentials(user.username))).signIn;
  const change = (current) =>
    `mutation { changePassword(currentPassword: "${current}", newPassword: "new password") ${session} }`;

  expect(faultyFields(await auth.error(change('wrong'), { token }))).toEqual(['currentPassword']);
  const { changePassword } = await auth.data(change('password'), { token });
  expect([await isValid(auth, changePassword.token), await isValid(auth, other.token)]).toEqual([
    true,
    false,
  ]);
  expect(await codeOf(auth, credentials(user.username))).toBe('UNAUTHENTICATED');
  expect(await codeOf(auth, credentials(user.username, 'new password'))).toBe('OK');
});

test.each(['before', 'after'])(
  'a username that is an email, taken %s the email, keeps neither user out',
  async (when) => {
    const email = `ann-${when}@example.org`;
    const accounts = [
      newAccount({ username: email.toUpperCase(), password: 'the squatter’s' }),
      newAccount({ email }),
    ];
    const ids = new Map();
    for (const account of when === 'before' ? accounts : accounts.toReversed())
      ids.set(account.variables.data.password, (await auth.data(signUp, account)).signUp.user.id);
    for (const [password, id] of ids)
      expect((await auth.data(signIn, credentials(email, password))).signIn.user.id).toBe(id);
  },
);

describe('failed sign-ins', () => {
  test('are throttled across replicas, in parallel too, and the owner elsewhere still signs in', async () => {
    const guess = from('203.0.113.1', credentials('JANE_doe', 'guess'));
    const codes = await Promise.all(
      [auth, replica, auth, replica, auth, replica].map((server) => codeOf(server, guess)),
    );
    expect(codes.toSorted()).toEqual([...Array(3).fill('RATE_LIMITED'), ...Array(3).fill('UNAUTHENTICATED')]);
    expect(await codeOf(auth, from('203.0.113.1', credentials('jane_doe')))).toBe('RATE_LIMITED');
    expect(await codeOf(auth, from('203.0.113.2', credentials('jane_doe')))).toBe('OK');

    await auth.sql('update sign_in_attempts set expires_at = now()');
    expect(await codeOf(auth, from('203.0.113.1', credentials('jane_doe')))).toBe('OK');
  });

  test('show no link between a username and an email, and the two share one allowance of guesses', async () => {
    const [{ user }, stranger] = [await newSession(), await newSession()];
    const answers = async (address, name) => [
      await codeOf(auth, from(address, credentials(name, 'guess'))),
      await codeOf(auth, from(address, credentials(name, 'another guess'))),
    ];
    for (const [address, used, other] of [
      ['203.0.113.6', user.username, 'email'],
      ['203.0.113.7', user.email, 'username'],
    ]) {
      for (let n = 0; n < 3; n++) await codeOf(auth, from(address, credentials(used, 'guess')));
      expect(await codeOf(auth, from(address, credentials(used)))).toBe('RATE_LIMITED');
      expect(await answers(address, user[other])).toEqual(await answers(address, stranger.user[other]));
      expect(await codeOf(auth, from(address, credentials(user[other])))).toBe('UNAUTHENTICATED');
    }
  });

  test('count one by one as aliases in a request, for a name that does not exist too', async () => {
    const aliases = [0, 1, 2, 3].map(
      (n) => `a${n}: signIn(data: { username: "ghost", password: "${n}" }) { token }`,
    );
    const response = await auth.request(`mutation { ${aliases.join(' ')} }`, from('203.0.113.3', {}));
    expect(codesOf(response).slice(2)).toEqual(['UNAUTHENTICATED at a2', 'RATE_LIMITED at a3']);
    expect(response.errors?.[3].extensions.retryAfter).toBeGreaterThan(0);
  });

  test('are limited for one network over many names', async () => {
    const codes = [];
    for (let n = 0; n < 9; n++)
      codes.push(await codeOf(auth, from(`2001:db8::${n + 1}`, credentials(`name ${n}`))));
    expect(codes.slice(7)).toEqual(['UNAUTHENTICATED', 'RATE_LIMITED']);
  });

  test('do not include attempts that were refused while others were under way', async () => {
    const names = [];
    for (let n = 0; n < 20; n++) names.push((await newSession()).user.username);
    const attempt = (name) => codeOf(auth, from('203.0.113.5', credentials(name)));
    expect(await Promise.all(names.map(attempt))).not.toContain('UNAUTHENTICATED');
    expect(await auth.sql("select count::int from sign_in_attempts where key = '203.0.113.5'")).toEqual([
      { count: 0 },
    ]);
  });

  test('do not include a burst of good ones', async () => {
    const good = from('203.0.113.4', credentials('john_doe'));
    expect(await Promise.all(Array.from({ length: 10 }, () => codeOf(auth, good)))).toEqual(
      Array(10).fill('OK'),
    );
  });
});
