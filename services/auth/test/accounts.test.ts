import { codesOf, faultyFields, startSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { service } from '../src/service.ts';
import { credentials, newAccount, signIn, signUp } from './accounts.ts';

const auth = await startSubgraph(service);
afterAll(auth.stop);
const john = (await auth.data(signIn, credentials('john_doe'))).signIn;

const create = async (changes = {}) => (await auth.data(signUp, newAccount(changes))).signUp;
const setRole = (by, { user }, role) =>
  auth.request(`mutation { setUserRole(id: "${user.id}", role: ${role}) { role } }`, by);
const remove = (by, { user }) => auth.request(`mutation { deleteUser(id: "${user.id.toUpperCase()}") }`, by);

test('usernames and emails ignore case, outer spaces and Unicode form', async () => {
  const { user } = await create({ username: ' Zoé ', email: ' Zoé@Example.com', password: 'pâssword' });
  expect(user).toMatchObject({ username: 'Zoé', name: 'Zoé', email: 'Zoé@Example.com', role: 'USER' });
  expect((await auth.data(signIn, credentials('ZOE\u0301 ', 'pa\u0302ssword'))).signIn.user.id).toBe(user.id);
  for (const taken of [{ username: 'ｚｏｅ\u0301' }, { email: 'ZOE\u0301@example.COM ' }]) {
    expect((await auth.error(signUp, newAccount(taken))).extensions).toMatchObject({
      code: 'CONFLICT',
      field: Object.keys(taken)[0],
    });
  }
});

test.each([
  [{ username: ' ', password: 'short', email: 'none', name: '' }, ['username', 'password', 'email', 'name']],
  [{ username: 'john\u200b_doe' }, ['username']],
  [{ username: 'john_doe\ufe0f', email: 'john_doe\u3164@example.com' }, ['username', 'email']],
  [{ username: 'john_doe\u2800' }, ['username']],
  [{ username: 'a\0b', name: '\ud800' }, ['username', 'name']],
  [{ username: 'x'.repeat(65), password: 'x'.repeat(1025) }, ['username', 'password']],
])('sign-up refuses %j', async (changes, fields) => {
  expect(faultyFields(await auth.error(signUp, newAccount(changes)))).toEqual(
    fields.map((field) => `data.${field}`),
  );
});

test('a profile update keeps what is omitted, and refuses null and an email that is taken', async () => {
  const { token, user } = await create();
  const response = await auth.request(
    `mutation {
      named: updateProfile(input: { name: "名前 🪐" }) { name email }
      cleared: updateProfile(input: { name: null }) { id }
      taken: updateProfile(input: { email: "JOHN_DOE@example.com" }) { id }
    }`,
    { token },
  );
  expect(response.data.named).toEqual({ name: '名前 🪐', email: user.email });
  expect(codesOf(response)).toEqual(['BAD_USER_INPUT at cleared', 'CONFLICT at taken']);
});

test('findUsers searches text as text, and its total is right past the end', async () => {
  const { a, b, c } = await auth.data(
    `{
      a: findUsers(search: "_DOE", limit: 1) { users { username } pagination { total page pageCount hasMore } }
      b: findUsers(search: "%") { users { id } }
      c: findUsers(search: "doe", offset: 10, limit: 5) { users { id } pagination { total page hasMore } }
    }`,
    john,
  );
  expect(a).toEqual({
    users: [{ username: 'jane_doe' }],
    pagination: { total: 2, page: 1, pageCount: 2, hasMore: true },
  });
  expect(b.users).toEqual([]);
  expect(c).toEqual({ users: [], pagination: { total: 2, page: 3, hasMore: false } });
});

test('names fold by Unicode, and findUsers also ignores accents, in its order too', async () => {
  const { user, token } = await create({
    username: 'İpek q',
    name: 'Οδυσσεύς Straße',
    email: 'İpek@example.com',
  });
  await Promise.all(['Zeta q', 'Éris q'].map((username) => create({ username })));
  expect((await auth.data(signIn, credentials('ipek Q'))).signIn.user.id).toBe(user.id);
  const setEmail = 'mutation { updateProfile(input: { email: "ipek@example.com" }) { id } }';
  expect([
    codesOf(await auth.request(signUp, newAccount({ username: 'ipek q' }))),
    codesOf(await auth.request(setEmail, john)),
    codesOf(await auth.request(setEmail, { token })),
  ]).toEqual([['CONFLICT at signUp'], ['CONFLICT at updateProfile'], []]);
  const found = async (search) =>
    (await auth.data(`{ findUsers(search: "${search}") { users { username } } }`, john)).findUsers.users.map(
      ({ username }) => username,
    );
  for (const search of ['ΟΔΥΣ', 'σευσ STRASSE', 'IPEK']) expect(await found(search)).toEqual(['İpek q']);
  expect([await found('eris'), await found('Q')]).toEqual([['Éris q'], ['Éris q', 'İpek q', 'Zeta q']]);
});

test('a deleted account cannot sign in or act, and its name is free again', async () => {
  const account = await create();
  expect((await remove(account, account)).data).toEqual({ deleteUser: true });
  expect(codesOf(await auth.request('{ me { id } }', account))).toEqual(['UNAUTHENTICATED at me']);
  expect(codesOf(await auth.request(signIn, credentials(account.user.username)))).toEqual([
    'UNAUTHENTICATED at signIn',
  ]);
  expect((await create({ username: account.user.username })).user.id).not.toBe(account.user.id);
});

test('the last admin stays one, even when two demote each other at once, and a demoted one cannot undo it', async () => {
  expect(codesOf(await setRole(john, john, 'USER'))).toEqual(['CONFLICT at setUserRole']);
  expect(codesOf(await remove(john, john))).toEqual(['CONFLICT at deleteUser']);

  const account = await create();
  await setRole(john, account, 'ADMIN');
  const second = (await auth.data(signIn, credentials(account.user.username))).signIn;
  const responses = await Promise.all([setRole(john, second, 'USER'), setRole(second, john, 'USER')]);
  expect(responses.flatMap(codesOf)).toEqual(['FORBIDDEN at setUserRole']);

  const demoted = responses[0].errors ? john : second;
  expect(codesOf(await setRole(demoted, demoted, 'ADMIN'))).toEqual(['FORBIDDEN at setUserRole']);
  expect(await auth.sql("select count(*)::int from users where role = 'ADMIN'")).toEqual([{ count: 1 }]);
});
