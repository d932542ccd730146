import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePorts, startSubgraph } from '@orrery/testing';
import { SMTPServer } from 'smtp-server';
import { expect, test, vi } from 'vitest';
import { service } from '../src/service.ts';

/** Auth, with one mail on its way to a relay that may refuse it at a command, or be slow to accept it. */
async function sendThrough(relay: { at?: string; code?: number; words?: string; acceptMs?: number }) {
  const stack = new AsyncDisposableStack();
  const state = { refusals: 0, copies: 0 };
  const answer = (command) =>
    relay.at === command
      ? (state.refusals++, Object.assign(new Error(relay.words), { responseCode: relay.code }))
      : null;
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    closeTimeout: 1,
    onMailFrom: (_, __, done) => done(answer('MAIL')),
    onRcptTo: (_, __, done) => done(answer('RCPT')),
    onData: (stream, _, done) =>
      void text(stream).then(async () => {
        const refusal = answer('DATA');
        if (!refusal) state.copies++;
        return done(await sleep(relay.acceptMs, refusal));
      }),
  });
  const port = await freePorts();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  stack.defer(() => new Promise((resolve) => server.close(resolve)));
  const auth = stack.use(
    await startSubgraph(service, { env: { ORRERY_SMTP_URL: `smtp://127.0.0.1:${port}` } }),
  );
  await auth.data('mutation { requestPasswordReset(email: "jane_doe@example.com") }');
  const settled = () =>
    vi.waitFor(async () => expect(await auth.sql('select from outbox')).toEqual([]), 40_000);
  return Object.assign(stack, { state, settled });
}

test.concurrent.each([
  ['RCPT', 530, '5.7.0 Authentication required'],
  ['RCPT', 554, '5.7.1 Relay access denied'],
  ['RCPT', 550, 'Relaying not permitted'],
  ['RCPT', 553, '5.1.8 Sender address rejected'],
  ['DATA', 554, 'Message rejected: the sender is not verified'],
  ['MAIL', 550, '5.1.1 No such user'],
])('a mail that is refused at %s with %i %s is sent once the relay is repaired', async (at, code, words) => {
  const relay = { at, code, words };
  await using sending = await sendThrough(relay);
  await vi.waitUntil(() => sending.state.refusals > 0, 20_000);
  relay.at = '';
  await sending.settled();
  expect(sending.state.copies).toBe(1);
});

test.concurrent('one for a recipient who does not exist is given up', async () => {
  await using sending = await sendThrough({ at: 'RCPT', code: 550, words: '5.1.1 Mailbox not found' });
  await sending.settled();
  expect(sending.state).toEqual({ refusals: 1, copies: 0 });
});

test.concurrent('a server that takes 12 s to accept a mail gets one copy', async () => {
  await using sending = await sendThrough({ acceptMs: 12_000 });
  await sending.settled();
  expect(sending.state.copies).toBe(1);
});
