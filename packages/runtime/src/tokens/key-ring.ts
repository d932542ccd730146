import { importJWK, type CryptoKey, type JSONWebKeySet } from 'jose';
import type { Job } from '../process/repeat.ts';
import { throttleLoads } from './throttle-loads.ts';

export const tokenAlgorithm = 'ES256';

export type PublicKeys = JSONWebKeySet;

export interface KeyRing {
  /** The key, if it is already known. */
  known(kid: string): CryptoKey | Uint8Array | undefined;
  /** Loads the keys again, starting no earlier than now. A failure keeps the keys that it has. */
  refresh(): Promise<void>;
  /** Fetches the keys ahead of the first token, and drops retired ones. */
  readonly job: Job;
}

/**
 * The public keys that tokens are checked with. jose's remote key set would refuse every token once its
 * cache has aged while auth is down, and would refuse a new key during its cool-down.
 */
export function createKeyRing(load: () => Promise<PublicKeys>): KeyRing {
  let keys = new Map<string, CryptoKey | Uint8Array>();

  async function loadKeys(): Promise<void> {
    const loaded: typeof keys = new Map();
    for (const jwk of (await load()).keys) {
      const key = jwk.alg === tokenAlgorithm && (await importJWK(jwk).catch(() => undefined));
      if (jwk.kid && key) loaded.set(jwk.kid, key);
    }
    keys = loaded;
  }

  const refresh = throttleLoads(loadKeys, 250);
  return {
    known: (kid) => keys.get(kid),
    refresh,
    job: { name: 'signing keys', everyMs: 60_000, retryMs: 250, run: refresh },
  };
}
