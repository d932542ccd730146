import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePorts, startSubgraph, tempDir } from '@orrery/testing';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { afterAll, expect, test } from 'vitest';
import { service } from '../src/service.ts';
import { credentials, isValid, newAccount, signIn, signUp } from './accounts.ts';

const port = await freePorts();
const inbox = [];

async function startMailServer() {
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _, done) =>
      done(password === 'p@ss' ? null : new Error('Wrong'), { user: username }),
    onRcptTo: ({ address }, _, done) =>
      done(
        address.startsWith('gone') ? Object.assign(new Error('No such user'), { responseCode: 550 }) : null,
      ),
    onData: (stream, { envelope }, done) =>
      void simpleParser(stream).then((mail) =>
        done(void inbox.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) })),
      ),
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return () => new Promise((resolve) => server.close(resolve));
}

let stopMailServer = await startMailServer();
const auth = await startSubgraph(service, {
  env: {
    ORRERY_SMTP_URL: `smtp://app:p%40ss@127.0.0.1:${port}`,
    ORRERY_RESET_PASSWORD_URL: 'https://app.example/reset#{token}',
    ORRERY_MAIL_REQUESTS: '3',
  },
});
afterAll(() => Promise.all([auth.stop(), stopMailServer()]));

const ask = (email, headers?) =>
  auth.request('mutation ($email: String!) { requestPasswordReset(email: $email) }', {
    variables: { email },
    headers,
  });
const reset = (token) =>
  auth.request('mutation ($token: String!) { resetPassword(token: $token, newPassword: "a new password") }', {
    variables: { token },
  });
const verify = (token) =>
  auth.request('mutation ($token: String!) { verifyEmail(token: $token) }', { variables: { token } });
const newUser = async (changes?) => (await auth.data(signUp, newAccount(changes))).signUp;

async function mailTo(email, subject) {
  const find = () =>
    inbox.findIndex((mail) => mail.recipients.join() === email && subject.test(mail.subject));
  await expect.poll(find).not.toBe(-1);
  const [mail] = inbox.splice(find(), 1);
  return { ...mail, token: /[#\n]([\w-]{43})\n/.exec(mail.text)[1] };
}

test('a reset token is stored hashed, works for one of many racers, and ends every session', async () => {
  const { user, token: access } = await newUser({ username: '<b>Bcc: eve@example.com {token} $&' });
  await ask(user.email.toUpperCase(), { 'accept-language': 'fr' });
  const { token, text, html } = await mailTo(user.email, /^Réinitialisez/);
  expect([text, html]).toEqual([expect.stringContaining(user.username), false]);
  expect(text).toContain(`https://app.example/reset#${token}`);
  expect(
    JSON.stringify([
      await auth.sql('select * from mail_tokens'),
      await auth.sql('select * from outbox'),
      auth.log,
    ]),
  ).not.toContain(token);
  expect((await verify(token)).errors[0].extensions.fields[0].path).toEqual(['token']);

  const outcomes = await Promise.all([1, 2, 3].map(() => reset(token)));
  expect(outcomes.filter(({ data }) => data.resetPassword)).toHaveLength(1);
  expect(await isValid(auth, access)).toBe(false);
  expect((await auth.data(signIn, credentials(user.email, 'a new password'))).signIn.user.id).toBe(user.id);
});

test('a token ends with its time, a change of address, or a change of password', async () => {
  const endings = [
    ({ user }) => auth.sql('update mail_tokens set expires_at = now() where user_id = $1', [user.id]),
    ({ token }) =>
      auth.data('mutation { updateProfile(input: { email: "moved@example.com" }) { id } }', { token }),
    ({ token }) =>
      auth.data(
        'mutation { changePassword(currentPassword: "password", newPassword: "another one") { token } }',
        { token },
      ),
  ];
  const codes = endings.map(async (end) => {
    const session = await newUser();
    await ask(session.user.email);
    const { token } = await mailTo(session.user.email, /Reset/);
    await end(session);
    return (await reset(token)).errors?.[0].extensions.code;
  });
  expect(await Promise.all(codes)).toEqual(Array(3).fill('BAD_USER_INPUT'));
});

test('a sign-up works unverified, its mail verifies it, and a new address starts again', async () => {
  const { user, token } = await newUser();
  const isVerified = async () => (await auth.data('{ me { emailVerified } }', { token })).me.emailVerified;
  expect(await isVerified()).toBe(false);
  await verify((await mailTo(user.email, /Confirm/)).token);
  expect(await isVerified()).toBe(true);
  await auth.data('mutation { updateProfile(input: { email: "o\'new+x@example.com" }) { id } }', { token });
  expect(await isVerified()).toBe(false);
  await mailTo("o'new+x@example.com", /Confirm/);
  await auth.data('mutation { requestEmailVerification }', { token });
  expect((await verify((await mailTo("o'new+x@example.com", /Confirm/)).token)).data).toEqual({
    verifyEmail: true,
  });
});

test('asking does the same for an address that nobody has, throttle included', async () => {
  const { user } = await newUser();
  async function story(email) {
    const answers = [];
    const statements = await auth.statementsOf(async () => {
      for (let time = 0; time < 4; time++)
        answers.push(
          await ask(email).then(
            ({ data, errors }) => errors?.[0].extensions.code ?? data.requestPasswordReset,
          ),
        );
    });
    return { answers, statements };
  }
  const known = await story(user.email);
  expect(known.answers).toEqual([true, true, true, 'RATE_LIMITED']);
  expect(await story('nobody@example.com')).toEqual(known);
});

test('mail waits for a server that is down, and one that is refused holds up no other', async () => {
  await stopMailServer();
  await newUser({ email: 'gone@example.com' });
  const { user } = await newUser();
  expect((await ask(user.email)).data).toEqual({ requestPasswordReset: true });
  await expect.poll(() => auth.log.some(({ msg }) => String(msg).includes('will be tried again'))).toBe(true);
  stopMailServer = await startMailServer();
  expect((await reset((await mailTo(user.email, /Reset/)).token)).data).toEqual({ resetPassword: true });
  await expect.poll(() => auth.sql('select from outbox')).toEqual([]);
});

test('with no server mail goes to a folder, and with neither it is refused', async () => {
  const folder = join(await tempDir(), 'mail');
  const query = 'mutation { requestPasswordReset(email: "jane_doe@example.com") }';
  await using local = await startSubgraph(service, { env: { ORRERY_MAIL_DIR: folder } });
  await local.data(query);
  await expect
    .poll(() =>
      readdirSync(folder)
        .filter((name) => name.endsWith('.eml'))
        .map((name) => readFileSync(join(folder, name), 'utf8')),
    )
    .toEqual([expect.stringContaining('To: jane_doe@example.com')]);
  await using mute = await startSubgraph(service);
  expect((await mute.error(query)).extensions.code).toBe('MAIL_NOT_SET_UP');
});

test.each([
  '<a@b.com>',
  'Ann <a@b.com>',
  'a,b@c.com',
  'a@b.com,c',
  'a@b.com;',
  '"a"@b.com',
  'a(b)@c.com',
  'a..b@c.com',
  'mailto:a@b.com',
  'a@b.com\r\nBcc: c@d.com',
])('%j is not an email', async (email) =>
  expect((await auth.error(signUp, newAccount({ email }))).extensions.fields[0].path).toEqual([
    'data',
    'email',
  ]),
);
