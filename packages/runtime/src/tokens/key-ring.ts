import { setTimeout as sleep } from 'node:timers/promises';
import { importJWK, type CryptoKey, type JSONWebKeySet } from 'jose';
import type { Job } from '../repeat.ts';

export const tokenAlgorithm = 'ES256';

/** Made-up key ids cause at most one load in this time, however many of them arrive. */
const loadIntervalMs = 250;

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
  let pause: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;

  async function loadKeys(): Promise<void> {
    const loaded: typeof keys = new Map();
    for (const jwk of (await load()).keys) {
      if (jwk.kid && jwk.alg === tokenAlgorithm) loaded.set(jwk.kid, await importJWK(jwk));
    }
    keys = loaded;
  }

  function refresh(): Promise<void> {
    next ??= pause.then(() => {
      next = undefined;
      const loading = loadKeys();
      pause = Promise.allSettled([loading, sleep(loadIntervalMs)]);
      return loading;
    });
    return next;
  }

  return {
    known: (kid) => keys.get(kid),
    refresh,
    job: { name: 'signing keys', everyMs: 60_000, retryMs: 250, run: refresh },
  };
}
