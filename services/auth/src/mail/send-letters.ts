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

/** Whether the server has turned down this one mail for good, and not us or our password. */
function isRefusal(error: unknown): boolean {
  const { responseCode, command } = Object(error);
  return responseCode >= 500 && ['RCPT TO', 'DATA'].includes(command);
}

/** Sends what is in the outbox. A mail that fails is tried again, after up to a minute. */
export function sendLetters(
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

  async function deliver(letter: store.Letter): Promise<void> {
    const { email, language } = letter;
    if ('username' in letter) {
      if (isEmail(email)) await send({ to: email, ...notices[letter.purpose][language](letter.username) });
    } else if (letter.purpose === 'reset') {
      for (const user of await usersRecoveredBy(db, email)) await sendToken('reset', user, language);
    } else {
      const user = await localUserByEmail(db, email);
      if (user && !user.emailVerified) await sendToken('verification', user, language);
    }
  }

  async function run(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const letter = await store.takeLetter(db);
      if (!letter) return;
      try {
        await deliver(letter);
      } catch (error) {
        if (!isRefusal(error)) {
          if (letter.attempts === 1)
            log.warn({ reason: reasonOf(error) }, 'a mail could not be sent, and will be tried again');
          await store.postponeLetter(db, letter, Math.min(2 ** (letter.attempts - 1), 60));
          return;
        }
        log.warn({ code: Object(error).responseCode }, 'the mail server refused a mail');
      }
      await store.deleteLetter(db, letter);
    }
  }
  return { name: 'mail', everyMs: 500, run };
}
