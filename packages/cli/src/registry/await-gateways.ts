import { setTimeout as sleep } from 'node:timers/promises';
import type { Gateway } from '@orrery/registry';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import type { RegistryClient } from '@orrery/supergraph/registry';

export async function listGateways(registry: RegistryClient): Promise<Gateway[]> {
  return (await registry.ask<{ gateways: Gateway[] }>('{ gateways { name version refusal refusedVersion } }'))
    .gateways;
}

/** Resolves, with how many gateways there are, when each serves this version or a later one. */
export async function awaitGateways(
  registry: RegistryClient,
  version: number,
  timeoutS: number,
): Promise<number> {
  const deadline = performance.now() + timeoutS * 1000;
  for (; ; await sleep(100)) {
    const gateways = await listGateways(registry).catch(reasonOf);
    const behind =
      typeof gateways === 'string' ? [] : gateways.filter((gateway) => (gateway.version ?? 0) < version);
    if (typeof gateways !== 'string' && behind.length === 0) return gateways.length;
    const refusing = behind.find(({ refusedVersion }) => (refusedVersion ?? 0) >= version);
    if (refusing)
      throw new Failure(
        `Version ${version} is published, but ${refusing.name} refuses it. ${refusing.refusal}`,
      );
    if (performance.now() > deadline) {
      const reason =
        typeof gateways === 'string'
          ? gateways
          : `These do not serve it: ${behind.map(({ name }) => name).join(', ')}.`;
      throw new Failure(`Version ${version} is published, but ${timeoutS} s have passed. ${reason}`);
    }
  }
}
