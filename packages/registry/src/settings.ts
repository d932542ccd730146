import { Failure, setting, type Resources } from '@orrery/subgraph';
import type { Tables } from './generated/tables.ts';

const token = setting.text().regex(/^[!-~]+$/, 'must be printable ASCII with no space');

export const ownSettings = {
  ORRERY_REGISTRY_TOKEN: token,
  ORRERY_REGISTRY_GATEWAY_TOKEN: token.optional(),
  ORRERY_REGISTRY_WINDOW_DAYS: setting.integer(1, 365).default(7),
  ORRERY_REGISTRY_RETENTION_DAYS: setting.integer(1, 365).default(30),
  ORRERY_REGISTRY_MIN_OPERATIONS: setting.integer(1).default(100),
  ORRERY_REGISTRY_WHOLE_WINDOW: setting.toggle().optional(),
};

export type RegistrySettings = Resources<Tables, typeof ownSettings>['settings'];

export function checkSettings(settings: RegistrySettings): void {
  const isWeak = (name: 'ORRERY_REGISTRY_TOKEN' | 'ORRERY_REGISTRY_GATEWAY_TOKEN'): string | false =>
    settings.ORRERY_PRODUCTION &&
    /^local-|^.{1,31}$/.test(settings[name] ?? '') &&
    `${name} must be a secret of your own, of at least 32 characters`;
  const faults = [
    isWeak('ORRERY_REGISTRY_TOKEN'),
    isWeak('ORRERY_REGISTRY_GATEWAY_TOKEN'),
    settings.ORRERY_REGISTRY_TOKEN === settings.ORRERY_REGISTRY_GATEWAY_TOKEN &&
      "ORRERY_REGISTRY_GATEWAY_TOKEN must not be the administrator's",
    settings.ORRERY_REGISTRY_WINDOW_DAYS > settings.ORRERY_REGISTRY_RETENTION_DAYS &&
      'ORRERY_REGISTRY_WINDOW_DAYS must be at most ORRERY_REGISTRY_RETENTION_DAYS',
  ].filter(Boolean);
  if (faults.length > 0) throw new Failure(`Wrong settings: ${faults.join('; ')}.`);
}
