import { settingName } from '@orrery/runtime/settings';
import type { SubgraphConfig } from '@orrery/supergraph/config';

/** Whether the user gave a setting, directly or as `NAME_FILE`. */
export function isSet(name: string): boolean {
  return Boolean(process.env[name] || process.env[`${name}_FILE`]);
}

export function setDefaults(defaults: Record<string, string>): void {
  for (const [name, value] of Object.entries(defaults)) {
    if (!isSet(name)) process.env[name] = value;
  }
}

/** `AUTH_URL`, `PLANETS_URL` and so on: how the processes find each other. */
export function subgraphUrls(subgraphs: readonly SubgraphConfig[]): Record<string, string> {
  return Object.fromEntries(subgraphs.map(({ name, routingUrl }) => [settingName(name, 'URL'), routingUrl]));
}
