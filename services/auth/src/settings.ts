import { setting, type Resources } from '@orrery/subgraph';
import type { Tables } from './tables.ts';

export const authSettings = {
  ORRERY_ACCESS_TOKEN_TTL_S: setting.integer(1, 86_400).default(15 * 60),
  ORRERY_SESSION_TTL_S: setting.integer(1).default(30 * 24 * 3600),
  ORRERY_SIGN_IN_FAILURES: setting.integer(1).default(10),
  ORRERY_SIGN_IN_FAILURES_PER_ADDRESS: setting.integer(1).default(100),
  ORRERY_SIGN_UPS_PER_ADDRESS: setting.integer(1).default(50),
  ORRERY_SIGN_IN_WINDOW_S: setting.integer(1).default(15 * 60),
};

export type AuthSettings = Resources<Tables, typeof authSettings>['settings'];
