import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { settingName } from '@orrery/runtime/settings';
import type { SubgraphConfig } from '@orrery/supergraph/config';
import type { Project } from './project/project.ts';

/** Whether the user gave a setting, directly or as `NAME_FILE`. */
export function isSet(name: string): boolean {
  return Boolean(process.env[name] || process.env[`${name}_FILE`]);
}

export function setDefaults(defaults: Record<string, string>): void {
  for (const [name, value] of Object.entries(defaults)) {
    if (!isSet(name)) process.env[name] = value;
  }
}

/** The gateway itself looks only in the working directory. */
export function useGatewayConfigOf({ root, kind }: Project): void {
  const file = join(root, 'gateway.config.ts');
  if (kind === 'own' && !existsSync('gateway.config.ts') && existsSync(file))
    setDefaults({ ORRERY_GATEWAY_CONFIG: file });
}

/** `AUTH_URL` and so on: how the processes find each other. */
export function subgraphUrls(subgraphs: readonly Omit<SubgraphConfig, 'schema'>[]): Record<string, string> {
  return Object.fromEntries(subgraphs.map(({ name, routingUrl }) => [settingName(name, 'URL'), routingUrl]));
}
