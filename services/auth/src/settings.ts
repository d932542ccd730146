import { setting, type Resources } from '@orrery/subgraph';
import type { Tables } from './generated/tables.ts';

const link = setting
  .text()
  .refine((url) => URL.canParse(url) && url.includes('{token}'), 'must be a URL that has {token} in it');

export const authSettings = {
  ORRERY_ACCESS_TOKEN_TTL_S: setting.integer(1, 86_400).default(15 * 60),
  ORRERY_SESSION_TTL_S: setting.integer(1).default(30 * 24 * 3600),
  ORRERY_REFRESH_GRACE_S: setting.integer(0, 300).default(0),
  ORRERY_REQUIRE_CURRENT_PASSWORD: setting.toggle().default(false),
  ORRERY_SIGN_IN_FAILURES: setting.integer(1).default(10),
  ORRERY_SIGN_IN_FAILURES_PER_ADDRESS: setting.integer(1).default(100),
  ORRERY_SIGN_UPS_PER_ADDRESS: setting.integer(1).default(50),
  ORRERY_SIGN_IN_WINDOW_S: setting.integer(1).default(15 * 60),

  ORRERY_SMTP_URL: setting.url('smtp', 'smtps').optional(),
  ORRERY_MAIL_DIR: setting.text().optional(),
  ORRERY_MAIL_FROM: setting
    .text()
    .regex(/^[^\r\n]+@[^\r\n]+$/, 'must be an email address')
    .default('no-reply@localhost'),
  ORRERY_MAIL_TOKEN_TTL_S: setting.integer(1, 86_400).default(30 * 60),
  ORRERY_MAIL_REQUESTS: setting.integer(1).default(5),
  ORRERY_RESET_PASSWORD_URL: link.optional(),
  ORRERY_VERIFY_EMAIL_URL: link.optional(),
};

export type AuthSettings = Resources<Tables, typeof authSettings>['settings'];
