import { ApiError } from '@orrery/subgraph';
import { codesOf, faultyFields, startSubgraph } from '@orrery/testing';
import { decodeJwt } from 'jose';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { authService, service } from '../src/service.ts';
import { credentials, newAccount, refresh, signIn, signUp } from './accounts.ts';

const hook = () => vi.fn<(...args: unknown[]) => unknown>();
const hooks = { beforeSignUp: hook(), afterSignUp: hook(), claims: hook() };
const roles = {
  USER: { scopes: ['read'] },
  ADMIN: { scopes: ['manage'] },
  editor: { scopes: ['edit', 'read'] },
  auditor: { scopes: ['audit'] },
};
const [auth, strict] = await Promise.all([
  startSubgraph(authService({ config: { roles, ...hooks } })),
  startSubgraph(service, { env: { ORRERY_REQUIRE_CURRENT_PASSWORD: 'on' } }),
]);
afterAll(() => Promise.all([auth.stop(), strict.stop()]));
beforeEach(() => Object.values(hooks).forEach((hook) => hook.mockReset()));
const admin = await auth.signIn('john_doe');

const join = async (changes = {}, at = auth) => (await at.data(signUp, newAccount(changes))).signUp;
const refreshed = async ({ refreshToken }) =>
  (await auth.data(refresh, { variables: { refreshToken } })).refreshSession;
const stored = (username) => auth.sql('select from users where username = $1', [username]);
const reactions = () => auth.sql("select from orrery_jobs.job where state < 'completed'");
const setRoles = (id, list) =>
  auth.request(
    'mutation ($id: ID!, $list: [String!]!) { setProjectRoles(id: $id, roles: $list) { projectRoles } }',
    {
      variables: { id, list },
      token: admin,
    },
  );

describe('beforeSignUp', () => {
  test('sees the sign-up without its password, and its error refuses it with nothing stored', async () => {
    hooks.beforeSignUp.mockRejectedValue(new ApiError('NOT_INVITED', 'Ask for an invitation.'));
    const account = newAccount({ username: 'stranger', email: 'a@example.org', attributes: { code: 7 } });
    expect(codesOf(await auth.request(signUp, account))).toEqual(['NOT_INVITED at signUp']);
    expect(hooks.beforeSignUp).toHaveBeenCalledExactlyOnceWith(
      { username: 'stranger', name: 'stranger', email: 'a@example.org', attributes: { code: 7 } },
      expect.objectContaining({ address: '127.0.0.1' }),
    );
    expect([await stored('stranger'), await reactions(), hooks.afterSignUp.mock.calls]).toEqual([[], [], []]);
  });

  test('grants roles, whose scopes are in the first token', async () => {
    hooks.beforeSignUp.mockReturnValue({ projectRoles: ['editor', 'editor'] });
    const { token } = await join();
    expect(decodeJwt(token)).toMatchObject({ role: 'USER', project_roles: ['editor'], scope: 'read edit' });
    expect(await auth.data('{ me { projectRoles } }', { token })).toEqual({
      me: { projectRoles: ['editor'] },
    });
  });

  test.each(['ADMIN', 'nope', ''])('cannot grant "%s"', async (role) => {
    hooks.beforeSignUp.mockReturnValue({ projectRoles: [role] });
    const response = await auth.request(signUp, newAccount({ username: 'climber' }));
    expect([codesOf(response), await stored('climber')]).toEqual([['INTERNAL_SERVER_ERROR at signUp'], []]);
  });

  test('is not given attributes that cannot be stored, and with no hook any are refused', async () => {
    for (const [at, attributes] of [
      [auth, 'x'.repeat(17_000)],
      [auth, { text: 'a\0b' }],
      [auth, ['\ud800']],
      [strict, { bio: 'Hello' }],
    ] as const)
      expect(faultyFields(await at.error(signUp, newAccount({ attributes })))).toEqual(['data.attributes']);
    expect(hooks.beforeSignUp).not.toHaveBeenCalled();
  });
});

describe('afterSignUp', () => {
  test('runs on the stored account before the first token is made, and leaves no job', async () => {
    hooks.afterSignUp.mockImplementation(async ({ username, attributes }) =>
      hooks.claims.mockReturnValue({ ...attributes, rows: (await stored(username)).length }),
    );
    const { token } = await join({ attributes: { tenant: 'acme' } });
    expect([decodeJwt(token), await reactions()]).toMatchObject([{ tenant: 'acme', rows: 1 }, []]);
  });

  test('does not fail the sign-up, and is retried as a job', async () => {
    hooks.afterSignUp.mockRejectedValueOnce(new Error('Down'));
    const { user } = await join({ attributes: { bio: 'Hello' } });
    await auth.sql('update orrery_jobs.job set start_after = now()');
    await expect.poll(reactions).toEqual([]);
    const given = expect.objectContaining({ id: user.id, attributes: { bio: 'Hello' } });
    expect(hooks.afterSignUp.mock.calls.map(([each]) => each)).toEqual([given, given]);
  });
});

describe('claims', () => {
  test('are asked for at each sign-in and refresh, and a failure does not spend the refresh token', async () => {
    const { user } = await join();
    hooks.claims.mockImplementation(({ username }) => ({ tenant: `of ${username}` }));
    const session = (await auth.data(signIn, credentials(user.username))).signIn;
    expect(decodeJwt(session.token).tenant).toBe(`of ${user.username}`);

    hooks.claims.mockRejectedValueOnce(new Error('Down')).mockReturnValue({ tenant: 'moved' });
    await expect(refreshed(session)).rejects.toThrow('INTERNAL_SERVER_ERROR');
    expect(decodeJwt((await refreshed(session)).token).tenant).toBe('moved');
  });

  test("cannot be auth's own, or too large", async () => {
    const session = await join();
    const names = ['sub', 'exp', 'role', 'scope', 'scp', 'project_roles', 'user_scope', 'demotions'];
    for (const claims of [...names.map((name) => ({ [name]: 'x' })), { long: 'x'.repeat(2048) }]) {
      hooks.claims.mockReturnValue(claims);
      await expect(refreshed(session)).rejects.toThrow('INTERNAL_SERVER_ERROR');
    }
  });

  test('that fail after the account is stored say that it is', async () => {
    hooks.claims.mockRejectedValue(new Error('Down'));
    const { extensions } = await auth.error(signUp, newAccount({ username: 'tokenless' }));
    expect([extensions.outcome, await stored('tokenless')]).toEqual(['APPLIED', [{}]]);
  });
});

describe('roles', () => {
  test('USER gives everybody its scopes, and ADMIN an administrator', async () => {
    expect([decodeJwt((await join()).token).scope, decodeJwt(admin).scope]).toEqual(['read', 'read manage']);
  });

  test("setProjectRoles replaces them, and takes only the project's", async () => {
    const session = await join();
    const { id } = session.user;
    await setRoles(id, ['editor']);
    expect((await setRoles(id, ['auditor'])).data.setProjectRoles).toEqual({ projectRoles: ['auditor'] });
    expect(faultyFields((await setRoles(id, ['editor', 'ADMIN'])).errors[0])).toEqual(['roles.1']);
    expect(codesOf(await setRoles('nobody', []))).toEqual(['NOT_FOUND at setProjectRoles']);
    expect(decodeJwt((await refreshed(session)).token).scope).toBe('read audit');
  });

  test('a stored one that the project no longer defines counts for nothing', async () => {
    const session = await join();
    await auth.sql("insert into project_roles values ($1, 'retired')", [session.user.id]);
    const { token } = await refreshed(session);
    expect(decodeJwt(token)).not.toHaveProperty('project_roles');
    expect(await auth.data('{ me { projectRoles } }', { token })).toEqual({ me: { projectRoles: [] } });
  });

  test.each([
    ['delete from project_roles', 'USER'],
    ["update project_roles set role = 'auditor'", 'USER'],
    ['truncate project_roles', 'USER'],
    ['delete from users', 'deleted'],
    ['truncate users cascade', 'deleted'],
  ])('"%s" lists their holder as %s', async (statement, state) => {
    const [{ id }] = await auth.sql("select id from users where username = 'jane_doe'");
    const raise = `raise '%', (select state from revocations where id = '${id}')`;
    // The exception undoes it.
    await expect(
      auth.sql(
        `do $$ begin delete from project_roles; insert into project_roles values ('${id}', 'editor'); ${statement}; ${raise}; end $$`,
      ),
    ).rejects.toMatchObject({ message: state });
  });
});

describe('a new username', () => {
  const rename = (at, { token }, username, password?) =>
    at.request(
      'mutation ($username: String, $password: String) { updateProfile(input: { username: $username }, currentPassword: $password) { username } }',
      { variables: { username, password }, token },
    );

  test('signs in, and frees the old one', async () => {
    const session = await join({ username: 'before' });
    expect((await rename(auth, session, 'after')).data.updateProfile).toEqual({ username: 'after' });
    expect((await rename(auth, session, 'After')).data.updateProfile).toEqual({ username: 'After' });
    await auth.signIn('after');
    await join({ username: 'before' });
  });

  test('must be free in any case, and valid', async () => {
    const session = await join();
    expect((await rename(auth, session, 'JANE_DOE')).errors).toMatchObject([
      { extensions: { code: 'CONFLICT', field: 'username' } },
    ]);
    for (const username of [' ', null])
      expect(faultyFields((await rename(auth, session, username)).errors[0])).toEqual(['input.username']);
  });

  test('needs the password where a change of address does', async () => {
    const session = await join({}, strict);
    for (const password of [undefined, 'wrong'])
      expect(faultyFields((await rename(strict, session, 'other', password)).errors[0])).toEqual([
        'currentPassword',
      ]);
    expect(codesOf(await rename(strict, session, session.user.username))).toEqual([]);
    expect(codesOf(await rename(strict, session, 'other', 'password'))).toEqual([]);
  });
});
