import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf, type Language } from '@orrery/runtime';
import type { Job, Log } from '@orrery/subgraph';
import type { Db } from '../generated/tables.ts';
import { isEmail } from '../inputs.ts';
import type { Account, Purpose } from '../models.ts';
import { hashOf, newSecret } from '../secrets.ts';
import type { AuthSettings } from '../settings.ts';
import * as store from '../store/mail.ts';
import { usersRecoveredBy } from '../store/recovery.ts';
import { localUserByEmail } from '../store/users.ts';
import type { SendMail } from './transport.ts';
import { mails, notices } from './wording.ts';

/**
 * Whether the server says that this recipient does not exist: by RFC 3463's code, or by the usual words where it gives
 * none. Any other refusal may be of our login, our address or our network, and pass once an operator has seen to that.
 */
function isUnknownRecipient(error: unknown): boolean {
  const { responseCode, command, response } = Object(error);
  const status = /\b5\.(\d+\.\d+)\b/.exec(response)?.[1];
  if (command !== 'RCPT TO' || ![550, 551, 553].includes(responseCode)) return false;
  return status
    ? ['1.1', '1.2', '1.3', '1.6', '1.10', '2.1'].includes(status)
    : /no such (user|recipient|mailbox)|(user|recipient) unknown|unknown (user|recipient)/i.test(response);
}

/** At a stop, a mail that is on its way gets this long. It is then left to come due again. */
const stopMs = 4000;

/** Sends what is in the outbox. A mail that fails is tried again, after up to a minute. */
export function sendQueuedMail(
  send: SendMail,
  { db, settings, log }: { db: Db; settings: AuthSettings; log: Log },
): Job {
  const { ORRERY_MAIL_TOKEN_TTL_S: ttlS } = settings;
  const links = { reset: settings.ORRERY_RESET_PASSWORD_URL, verification: settings.ORRERY_VERIFY_EMAIL_URL };

  async function sendToken(purpose: Purpose, user: Account, language: Language): Promise<void> {
    const email = purpose === 'reset' ? user.recoveryEmail : user.email;
    if (!email || !isEmail(email)) return;
    const token = newSecret();
    await store.insertMailToken(db, hashOf(token), purpose, { id: user.id, email }, ttlS);
    const proof = links[purpose]?.replaceAll('{token}', token) ?? token;
    await send({
      to: email,
      ...mails[purpose][language]({ username: user.username, proof, minutes: Math.ceil(ttlS / 60) }),
    });
  }

  async function deliver(outgoing: store.OutgoingMail): Promise<void> {
    const { email, language } = outgoing;
    if ('username' in outgoing) {
      if (isEmail(email))
        await send({ to: email, ...notices[outgoing.purpose][language](outgoing.username) });
    } else if (outgoing.purpose === 'reset') {
      for (const user of await usersRecoveredBy(db, email)) await sendToken('reset', user, language);
    } else {
      const user = await localUserByEmail(db, email);
      if (user && !user.emailVerified) await sendToken('verification', user, language);
    }
  }

  async function settle(outgoing: store.QueuedMail): Promise<boolean> {
    try {
      // However long the server takes, no other replica takes the mail meanwhile.
      using _holding = setInterval(
        () => void store.postponeMail(db, outgoing, store.heldForS).catch(() => {}),
        (1000 * store.heldForS) / 4,
      ).unref();
      await deliver(outgoing);
    } catch (error) {
      const { responseCode: code } = Object(error);
      if (!isUnknownRecipient(error)) {
        if (outgoing.attempts % 10 === 1)
          log[code >= 500 ? 'error' : 'warn'](
            { reason: reasonOf(error) },
            'a mail could not be sent, and will be tried again',
          );
        await store.postponeMail(db, outgoing, Math.min(2 ** (outgoing.attempts - 1), 60));
        return false;
      }
      log.warn({ code }, 'the mail server refused a mail');
    }
    await store.deleteMail(db, outgoing);
    return true;
  }

  async function sendAll(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const outgoing = await store.takeMail(db);
      if (!outgoing || !(await settle(outgoing))) return;
    }
  }

  async function run(signal: AbortSignal): Promise<void> {
    const done = new AbortController();
    const stopped = once(signal, 'abort', { signal: done.signal }).then(() =>
      sleep(stopMs, undefined, { signal: done.signal }),
    );
    await Promise.race([sendAll(signal), stopped]).finally(() => done.abort());
  }
  return { name: 'mail', everyMs: 500, run };
}
