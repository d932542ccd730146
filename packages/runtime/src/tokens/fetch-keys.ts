import type { JSONWebKeySet } from 'jose';
import { z } from 'zod';
import { requestJson } from '../http/request-json.ts';
import type { ProcessSettings } from '../settings/process-settings.ts';
import { revocationPage, type ReadRevocations } from './revocations.ts';

/** What an issuer of tokens publishes. */
export interface Authority extends JSONWebKeySet {
  readonly readRevocations?: ReadRevocations | undefined;
}

export const jwksPath = '/.well-known/jwks.json';

const key = z.looseObject({ kty: z.string() });

/** What is no key is left out, so that it does not cost the others. */
const keySet = z.object({
  keys: z.array(z.unknown()).transform((all) => all.flatMap((each) => key.safeParse(each).data ?? [])),
  /** Auth's own addition: the path of its list of revoked tokens. */
  revocations: z
    .string()
    .regex(/^[\w.-]+$/)
    .optional()
    .catch(undefined),
});

/** Where the public keys are: named outright, or beside auth's GraphQL endpoint. */
export function jwksUrl({ ORRERY_JWKS_URL, AUTH_URL }: ProcessSettings): string | undefined {
  return ORRERY_JWKS_URL ?? (AUTH_URL && new URL(jwksPath, AUTH_URL).href);
}

const get = (url: URL): Promise<unknown> => requestJson(url, { signal: AbortSignal.timeout(2000) });

export async function fetchKeys(url: string): Promise<Authority> {
  const { keys, revocations: path } = keySet.parse(await get(new URL(url)));
  if (!path) return { keys };
  const readRevocations: ReadRevocations = async (cursor) =>
    revocationPage.parse(await get(new URL(`${path}?after=${encodeURIComponent(cursor ?? '')}`, url)));
  return { keys, readRevocations };
}
