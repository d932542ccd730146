import { setting, type Resources } from '@orrery/subgraph';
import type { Tables } from './generated/tables.ts';

const link = setting
  .text()
  .refine((url) => URL.canParse(url) && url.includes('{token}'), 'must be a URL that has {token} in it');

export const authSettings = {
  /** How long an access token lasts. At most a day. */
  ORRERY_ACCESS_TOKEN_TTL_S: setting.integer(1, 86_400).default(15 * 60),
  /** How long a session lasts after its last refresh. */
  ORRERY_SESSION_TTL_S: setting.integer(1).default(30 * 24 * 3600),
  /** How long a refresh token still works after its first use. At most 300. */
  ORRERY_REFRESH_GRACE_S: setting.integer(0, 300).default(0),
  /** Whether a change of email, username or role, and a deletion, need the caller's password. */
  ORRERY_REQUIRE_CURRENT_PASSWORD: setting.toggle().default(false),
  /** Wrong passwords for one username from one address, in a window. */
  ORRERY_SIGN_IN_FAILURES: setting.integer(1).default(10),
  /** Wrong passwords for any usernames from one address, in a window. */
  ORRERY_SIGN_IN_FAILURES_PER_ADDRESS: setting.integer(1).default(100),
  /** Sign-ups from one address in a window, those of a taken name included. */
  ORRERY_SIGN_UPS_PER_ADDRESS: setting.integer(1).default(50),
  /** The window of the throttles on sign-ins, sign-ups and mail. */
  ORRERY_SIGN_IN_WINDOW_S: setting.integer(1).default(15 * 60),

  /** `smtps://user:password@host:465`, or `smtp://…:587?requireTLS=true`. Plain `smtp://` uses STARTTLS only if it is offered. */
  ORRERY_SMTP_URL: setting.url('smtp', 'smtps').optional(),
  /** With no SMTP server, the folder that mail is written to. `orrery up` sets one. */
  ORRERY_MAIL_DIR: setting.text().optional(),
  /** The sender, such as `Shop <no-reply@example.com>`. */
  ORRERY_MAIL_FROM: setting
    .text()
    .regex(/^[^\r\n]+@[^\r\n]+$/, 'must be an email address')
    .default('no-reply@localhost'),
  /** How long a mailed token works. */
  ORRERY_MAIL_TOKEN_TTL_S: setting.integer(1, 86_400).default(30 * 60),
  /** Mails of one kind to one recipient, in a window. A network address may ask for 20 times as many. */
  ORRERY_MAIL_REQUESTS: setting.integer(1).default(5),
  /** Your page for a password reset, with `{token}` in its address. Without one, the mail has the token alone. */
  ORRERY_RESET_PASSWORD_URL: link.optional(),
  /** Your page for verifying an address, in the same way. */
  ORRERY_VERIFY_EMAIL_URL: link.optional(),
};

export type AuthSettings = Resources<Tables, typeof authSettings>['settings'];
