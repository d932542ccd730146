import { createLocalJWKSet } from 'jose';
import { z } from 'zod';
import { requestJson } from '../http/request-json.ts';
import type { Job } from '../process/repeat.ts';
import { fetchKeys } from './fetch-keys.ts';
import { spacedLoads } from './spaced-loads.ts';

/** What an identity provider has published. It stays the same object until that changes. */
export interface Published {
  /** As the provider spells it, which its tokens do too. */
  readonly issuer: string;
  readonly findKey: ReturnType<typeof createLocalJWKSet>;
}

export interface ProviderKeys {
  current(): Published | undefined;
  /** A failure keeps the keys that it has. */
  refresh(): Promise<void>;
  readonly job: Job;
}

const discovery = z.object({ issuer: z.string(), jwks_uri: z.url({ protocol: /^https?$/ }) });

export const withoutSlash = (url: string): string => url.replace(/\/$/, '');

/** The signing keys of an OpenID Connect provider, found by discovery. */
export function providerKeys(configured: string): ProviderKeys {
  const base = withoutSlash(configured);
  let published: Published | undefined;
  let edition: string | undefined;

  async function load(): Promise<void> {
    const url = new URL(`${base}/.well-known/openid-configuration`);
    const { issuer, jwks_uri: keysUrl } = discovery.parse(
      await requestJson(url, { signal: AbortSignal.timeout(2000) }),
    );
    if (withoutSlash(issuer) !== base)
      throw new Error(`ORRERY_OIDC_ISSUER is ${base}, but the provider there calls itself ${issuer}`);
    const keys = await fetchKeys(keysUrl);
    const text = JSON.stringify([issuer, keys]);
    if (text !== edition) published = { issuer, findKey: createLocalJWKSet(keys) };
    edition = text;
  }

  const refresh = spacedLoads(load, 1000);
  return {
    current: () => published,
    refresh,
    // A provider does not start with us, so a failure is likely a wrong setting.
    job: { name: "identity provider's keys", everyMs: 60_000, quietMs: 0, run: refresh },
  };
}
