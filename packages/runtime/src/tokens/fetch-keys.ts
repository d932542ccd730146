import type { JSONWebKeySet } from 'jose';
import { request } from 'undici';
import { z } from 'zod';
import type { ProcessSettings } from '../process-settings.ts';

export const jwksPath = '/.well-known/jwks.json';

const keySet = z.object({ keys: z.array(z.looseObject({ kty: z.string() })) });

/** Where the public keys are: named outright, or beside auth's GraphQL endpoint. */
export function jwksUrl({ ORRERY_JWKS_URL, AUTH_URL }: ProcessSettings): string | undefined {
  return ORRERY_JWKS_URL ?? (AUTH_URL && new URL(jwksPath, AUTH_URL).href);
}

export async function fetchKeys(url: string): Promise<JSONWebKeySet> {
  const { statusCode, body } = await request(url, { signal: AbortSignal.timeout(1000) });
  const text = await body.text();
  if (statusCode !== 200) throw new Error(`The key set answered with status ${statusCode}`);
  return keySet.parse(JSON.parse(text));
}
