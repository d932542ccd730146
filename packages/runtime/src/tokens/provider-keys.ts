import { createLocalJWKSet, type JSONWebKeySet } from 'jose';
import { z } from 'zod';
import { requestJson } from '../http/request-json.ts';
import type { Job } from '../process/repeat.ts';
import { fetchKeys } from './fetch-keys.ts';
import { issuerFor, withoutSlash, type IdentityProvider } from './providers.ts';
import { throttleLoads } from './throttle-loads.ts';

type FindKey = ReturnType<typeof createLocalJWKSet>;

/** The keys that an identity provider has published. It stays the same function until they change. */
export type Published = (tenant: string | undefined) => FindKey;

export interface ProviderKeys {
  current(): Published | undefined;
  /** A failure keeps the keys that it has. */
  refresh(): Promise<void>;
  readonly job: Job;
}

const discovery = z.object({ issuer: z.string(), jwks_uri: z.url({ protocol: /^https?$/ }) });

async function discover(provider: IdentityProvider, tenant: string): Promise<string> {
  const base = withoutSlash(issuerFor(provider, tenant));
  const { issuer, jwks_uri: keysUrl } = discovery.parse(
    await requestJson(new URL(`${base}/.well-known/openid-configuration`), {
      signal: AbortSignal.timeout(2000),
    }),
  );
  if ([base, withoutSlash(issuerFor(provider, '{tenantid}'))].includes(withoutSlash(issuer))) return keysUrl;
  const advice = issuer.includes('{tenantid}')
    ? 'list its tenants'
    : 'give that as the issuer, with a jwksUrl';
  throw new Error(`the provider at ${base} calls itself ${issuer}; under identity.providers, ${advice}`);
}

function keysUrlOf(provider: IdentityProvider): string | Promise<string> {
  const [first] = provider.tenants ?? [];
  // A national cloud or an external tenant may have no common endpoint.
  const again = (error: unknown): Promise<string> =>
    first ? discover(provider, first) : Promise.reject(error);
  return provider.jwksUrl ?? discover(provider, 'common').catch(again);
}

/** Entra says of each key whether it signs for all tenants, or for one. */
function publish({ keys }: JSONWebKeySet): Published {
  const sets = new Map<string | undefined, FindKey>();
  return (tenant) => {
    const signs = (key: object): boolean =>
      !tenant ||
      !('issuer' in key) ||
      ['{tenantid}', tenant].some((each) => String(key.issuer).includes(each));
    const findKey = sets.get(tenant) ?? createLocalJWKSet({ keys: keys.filter(signs) });
    sets.set(tenant, findKey);
    return findKey;
  };
}

/** The signing keys of an OpenID Connect provider. */
export function providerKeys(provider: IdentityProvider): ProviderKeys {
  let published: Published | undefined;
  let edition: string | undefined;

  async function load(): Promise<void> {
    const keys = await fetchKeys(await keysUrlOf(provider));
    const text = JSON.stringify(keys);
    if (text !== edition) published = publish(keys);
    edition = text;
  }

  const refresh = throttleLoads(load, 1000);
  return {
    current: () => published,
    refresh,
    // A provider does not start with us, so a failure is likely a wrong setting.
    job: { name: "identity provider's keys", everyMs: 60_000, quietMs: 0, run: refresh },
  };
}
