import { Failure, setting, type Resources } from '@orrery/subgraph';
import type { Tables } from './generated/tables.ts';

const token = setting.text().regex(/^[!-~]+$/, 'must be printable ASCII with no space');

export const ownSettings = {
  /** The administrator's token. In production it needs 32 characters. */
  ORRERY_REGISTRY_TOKEN: token,
  /** A token that may read, and report usage. */
  ORRERY_REGISTRY_GATEWAY_TOKEN: token.optional(),
  /** How far back a use counts in a schema check, unless `--window` says. */
  ORRERY_REGISTRY_WINDOW_DAYS: setting.integer(1, 365).default(7),
  /** How long usage is kept, which is the longest window. */
  ORRERY_REGISTRY_RETENTION_DAYS: setting.integer(1, 365).default(30),
  /** With fewer operations within the window, nothing counts as unused. */
  ORRERY_REGISTRY_MIN_OPERATIONS: setting.integer(1).default(100),
  /** Whether usage must also have been recorded for the whole window. Default: on in production. */
  ORRERY_REGISTRY_WHOLE_WINDOW: setting.toggle().optional(),
};

export type RegistrySettings = Resources<Tables, typeof ownSettings>['settings'];

export function checkSettings(settings: RegistrySettings): void {
  const isWeak = (name: 'ORRERY_REGISTRY_TOKEN' | 'ORRERY_REGISTRY_GATEWAY_TOKEN'): string | false =>
    settings.ORRERY_PRODUCTION &&
    /^local-|^.{1,31}$/.test(settings[name] ?? '') &&
    `${name} must be a secret of your own, of at least 32 characters`;
  const problems = [
    isWeak('ORRERY_REGISTRY_TOKEN'),
    isWeak('ORRERY_REGISTRY_GATEWAY_TOKEN'),
    settings.ORRERY_REGISTRY_TOKEN === settings.ORRERY_REGISTRY_GATEWAY_TOKEN &&
      "ORRERY_REGISTRY_GATEWAY_TOKEN must not be the administrator's",
    settings.ORRERY_REGISTRY_WINDOW_DAYS > settings.ORRERY_REGISTRY_RETENTION_DAYS &&
      'ORRERY_REGISTRY_WINDOW_DAYS must be at most ORRERY_REGISTRY_RETENTION_DAYS',
  ].filter(Boolean);
  if (problems.length > 0) throw new Failure(`Wrong settings: ${problems.join('; ')}.`);
}
