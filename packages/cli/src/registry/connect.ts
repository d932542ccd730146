import { Failure } from '@orrery/runtime/failure';
import { readSettings } from '@orrery/runtime/settings';
import { registryAt, registrySettings, type RegistryClient } from '@orrery/supergraph/registry';

export function findRegistry(): RegistryClient | undefined {
  const { ORRERY_REGISTRY_URL: url, ORRERY_REGISTRY_TOKEN: token } = readSettings(
    registrySettings,
    process.env,
  );
  return url === undefined ? undefined : registryAt(url, token);
}

export function requireRegistry(): RegistryClient {
  const registry = findRegistry();
  if (registry) return registry;
  throw new Failure('This needs a registry. Set ORRERY_REGISTRY_URL and ORRERY_REGISTRY_TOKEN.');
}

/** False for a registry of a release that has no client releases and replays nothing. It says so itself if it is down. */
export function isCurrent(registry: RegistryClient): Promise<boolean> {
  return registry.get('/documents').then(Boolean, () => true);
}
