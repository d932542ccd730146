import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { writeFileAtomically } from '@orrery/runtime';
import type { Log } from '@orrery/subgraph';
import type { AuthSettings } from '../settings.ts';

export type SendMail = (mail: {
  readonly to: string;
  readonly subject: string;
  readonly text: string;
}) => Promise<void>;

/** RFC 5321 gives a server ten minutes to accept a message. A client that gives up sooner, and tries again, sends copies. */
const timeouts = {
  dnsTimeout: 30_000,
  connectionTimeout: 30_000,
  greetingTimeout: 60_000,
  socketTimeout: 600_000,
};

/** By SMTP, or else into a folder. Undefined if the settings name neither. */
export function mailTransport(
  { ORRERY_SMTP_URL: url, ORRERY_MAIL_DIR: folder, ORRERY_MAIL_FROM: from }: AuthSettings,
  log: Log,
): SendMail | undefined {
  if (url) {
    return async ({ to, ...mail }) => {
      const { createTransport } = await import('nodemailer');
      await createTransport({ ...timeouts, url }).sendMail({
        ...mail,
        from,
        to: { name: '', address: to },
        headers: { 'Auto-Submitted': 'auto-generated' },
      });
    };
  }
  if (!folder) {
    log.info('ORRERY_SMTP_URL is not set, so users can neither reset a password nor verify an address');
    return undefined;
  }
  // It is to be read as it is, so it is not encoded.
  return async ({ to, subject, text }) => {
    const file = join(
      folder,
      `${new Date().toISOString().replaceAll(':', '-')}-${randomUUID().slice(0, 8)}.eml`,
    );
    const headers = [
      `Date: ${new Date().toUTCString()}`,
      `From: ${from}`,
      `To: ${to}`,
      `Subject: ${subject}`,
      'Content-Type: text/plain; charset=utf-8',
      'Content-Transfer-Encoding: 8bit',
    ];
    await writeFileAtomically(file, `${headers.join('\n')}\n\n${text}`, { mode: 0o600 });
    log.info({ file }, 'mail was written to a file, since ORRERY_SMTP_URL is not set');
  };
}
