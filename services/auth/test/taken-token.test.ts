import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { faultyFields, startSubgraph, tempDir } from '@orrery/testing';
import { simpleParser } from 'mailparser';
import { afterAll, expect, test } from 'vitest';
import { service } from '../src/service.ts';
import { credentials, newAccount, signIn, signUp } from './accounts.ts';

const folder = await tempDir();
const env = { ORRERY_MAIL_DIR: folder, ORRERY_RATE_LIMIT: 'off' };
const auth = await startSubgraph(service, { env });
const strict = await startSubgraph(service, {
  env: { ...env, ORRERY_REQUIRE_CURRENT_PASSWORD: 'on' },
  databaseUrl: auth.databaseUrl,
});
afterAll(() => strict.stop().then(auth.stop));

/** All that has been sent to an address, once nothing waits to be. */
async function mailsTo(email, subject) {
  await expect.poll(() => auth.sql('select from outbox union all select from notices')).toEqual([]);
  const names = readdirSync(folder).filter((name) => name.endsWith('.eml'));
  const mails = await Promise.all(names.map((name) => simpleParser(readFileSync(join(folder, name)))));
  return mails.filter((mail) => mail.to.text === email && subject.test(mail.subject));
}

const tokenIn = ({ text }) => /\n([\w-]{43})\n/.exec(text)[1];
const verify = async (email) =>
  auth.data(`mutation { verifyEmail(token: "${tokenIn((await mailsTo(email, /Confirm/))[0])}") }`);

async function resetsSentTo(email, asked = email) {
  await auth.data(`mutation { requestPasswordReset(email: "${asked}") }`);
  return (await mailsTo(email, /Reset/)).map(tokenIn);
}

async function verifiedUser(changes?) {
  const session = (await auth.data(signUp, newAccount(changes))).signUp;
  await verify(session.user.email);
  return session;
}

const withPassword = (password) => (password ? `, currentPassword: "${password}"` : '');
const move = (email, password?) =>
  `mutation { updateProfile(input: { email: "${email}" }${withPassword(password)}) { email recoveryEmail } }`;

test('an address that a token alone has set resets nothing, verified or not, and the old one is told and still does', async () => {
  const { user, token } = await verifiedUser();
  for (const email of ['eve@example.com', 'eve.again@example.com']) {
    expect((await auth.data(move(email), { token })).updateProfile).toEqual({
      email,
      recoveryEmail: user.email,
    });
    expect(await resetsSentTo(email)).toEqual([]);
    await verify(email);
    expect(await resetsSentTo(email)).toEqual([]);
  }
  const notices = await mailsTo(user.email, /address was changed/);
  expect(notices.map(({ text }) => text.includes(user.username))).toEqual([true, true]);

  const [reset] = await resetsSentTo(user.email);
  await auth.data(`mutation { resetPassword(token: "${reset}", newPassword: "mine again") }`);
  expect((await auth.data(signIn, credentials(user.username, 'mine again'))).signIn.user.id).toBe(user.id);
  expect(await resetsSentTo('eve.again@example.com')).toEqual([]);
});

test('an address that only folds to the same is another address', async () => {
  const { user, token } = await verifiedUser({ email: 'ann@mail.example' });
  const moved = await auth.data(move('ANN@mail.example'), { token });
  expect(moved.updateProfile.recoveryEmail).toBe('ANN@mail.example');
  expect(await mailsTo(user.email, /address was changed/)).toEqual([]);
  await auth.data(move('ann@mail.example', 'password'), { token });

  const lookalike = await auth.data(move('ann@maıl.example'), { token });
  expect(lookalike.updateProfile.recoveryEmail).not.toBe('ann@maıl.example');
});

test('with the password, the new address takes over', async () => {
  const { user, token } = await verifiedUser();
  expect(faultyFields(await auth.error(move('new@example.com', 'wrong'), { token }))).toEqual([
    'currentPassword',
  ]);
  expect((await auth.data('{ me { email } }', { token })).me.email).toBe(user.email);
  await auth.data(move('new@example.com'), { token });
  await auth.data(move('new@example.com', 'password'), { token });
  expect([await resetsSentTo('new@example.com'), await resetsSentTo(user.email)]).toEqual([
    [expect.any(String)],
    [],
  ]);
});

test('an old address that was never verified, and may be a stranger’s, is told but resets nothing', async () => {
  const { user, token } = (await auth.data(signUp, newAccount())).signUp;
  expect((await auth.data(move('right@example.com'), { token })).updateProfile.recoveryEmail).toBeNull();
  expect(await mailsTo(user.email, /address was changed/)).toHaveLength(1);
  expect([await resetsSentTo(user.email), await resetsSentTo('right@example.com')]).toEqual([[], []]);
});

test('a mailed token stays void when its address comes back', async () => {
  const { user, token } = (await auth.data(signUp, newAccount())).signUp;
  const [confirm] = (await mailsTo(user.email, /Confirm/)).map(tokenIn);
  const [reset] = await resetsSentTo(user.email);
  for (const email of ['away@example.com', user.email]) await auth.data(move(email, 'password'), { token });
  for (const use of [
    `verifyEmail(token: "${confirm}")`,
    `resetPassword(token: "${reset}", newPassword: "too late now")`,
  ])
    expect(faultyFields(await auth.error(`mutation { ${use} }`))).toEqual(['token']);
});

test('administrators are told of a new one', async () => {
  const { user } = await verifiedUser();
  const promote = `mutation { setUserRole(id: "${user.id}", role: ADMIN) { id } }`;
  const token = await auth.signIn('john_doe');
  await auth.data(promote, { token });
  await auth.data(promote, { token });
  const notices = await mailsTo('john_doe@example.com', /new administrator/);
  expect(notices.map(({ text }) => text.includes(user.username))).toEqual([true]);
});

test('ORRERY_REQUIRE_CURRENT_PASSWORD keeps a token alone from every lasting change', async () => {
  const [{ user, token }, admin] = [await verifiedUser(), await strict.signIn('john_doe')];
  const changes = [
    [token, (password) => move('strict@example.com', password)],
    [
      admin,
      (password) => `mutation { setUserRole(id: "${user.id}", role: ADMIN${withPassword(password)}) { id } }`,
    ],
    [admin, (password) => `mutation { deleteUser(id: "${user.id}"${withPassword(password)}) }`],
  ];
  await strict.data('mutation { updateProfile(input: { name: "Ann" }) { id } }', { token });
  for (const [caller, change] of changes) {
    for (const password of [undefined, 'wrong'])
      expect(faultyFields(await strict.error(change(password), { token: caller }))).toEqual([
        'currentPassword',
      ]);
    await strict.data(change('password'), { token: caller });
  }
});
