import type { JSONWebKeySet } from 'jose';
import { z } from 'zod';
import { requestJson } from '../http/request-json.ts';
import type { ProcessSettings } from '../process-settings.ts';

export const jwksPath = '/.well-known/jwks.json';

const key = z.looseObject({ kty: z.string() });

/** What is no key is left out, so that it does not cost the others. */
const keySet = z.object({
  keys: z.array(z.unknown()).transform((all) => all.flatMap((each) => key.safeParse(each).data ?? [])),
});

/** Where the public keys are: named outright, or beside auth's GraphQL endpoint. */
export function jwksUrl({ ORRERY_JWKS_URL, AUTH_URL }: ProcessSettings): string | undefined {
  return ORRERY_JWKS_URL ?? (AUTH_URL && new URL(jwksPath, AUTH_URL).href);
}

export async function fetchKeys(url: string): Promise<JSONWebKeySet> {
  return keySet.parse(await requestJson(new URL(url), { signal: AbortSignal.timeout(2000) }));
}
