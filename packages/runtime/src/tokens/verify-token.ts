import { decodeProtectedHeader, errors, jwtVerify } from 'jose';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { ProcessSettings } from '../process-settings.ts';
import type { Anonymous, Caller, SignedInUser } from './caller.ts';
import { tokenAlgorithm, type KeyRing } from './key-ring.ts';

export type VerifyToken = (token: string | undefined) => Promise<Caller>;

/** Providers write scopes as a list, or as one text with spaces. Any other value grants none. */
const scopeList = z
  .union([z.array(z.string()), z.string().transform((text) => text.split(/\s+/).filter(Boolean))])
  .catch([]);

const claims = z.object({
  sub: z.guid(),
  sid: z.guid(),
  role: z.enum(['USER', 'ADMIN']),
  exp: z.number(),
  scope: scopeList,
  scp: scopeList,
});

const anonymous = (token: Anonymous['token']): Anonymous => ({ signedIn: false, token });

/** The token in an Authorization header, with or without its scheme. */
export function bearerToken(authorization: string | undefined): string | undefined {
  return authorization?.trim().replace(/^bearer\s+/i, '') || undefined;
}

function keyIdOf(token: string): string | undefined {
  try {
    const { alg, kid } = decodeProtectedHeader(token);
    return alg === tokenAlgorithm && typeof kid === 'string' ? kid : undefined;
  } catch {
    return undefined;
  }
}

export function createTokenVerifier(keys: KeyRing, settings: ProcessSettings): VerifyToken {
  const verified = new LRUCache<string, { kid: string; user: SignedInUser }>({ max: 10_000 });
  const expected = {
    algorithms: [tokenAlgorithm],
    issuer: settings.ORRERY_TOKEN_ISSUER,
    audience: settings.ORRERY_TOKEN_AUDIENCE,
  };

  return async (token) => {
    if (token === undefined) return anonymous('missing');
    const cached = verified.get(token);
    if (cached && cached.user.expiresAt > Date.now() && keys.known(cached.kid)) return cached.user;

    const kid = keyIdOf(token);
    if (kid === undefined) return anonymous('invalid');
    try {
      if (!keys.known(kid)) await keys.refresh();
    } catch {
      return anonymous('unverifiable');
    }
    const key = keys.known(kid);
    if (!key) return anonymous('invalid');

    try {
      const { sub, sid, role, exp, scope, scp } = claims.parse(
        (await jwtVerify(token, key, expected)).payload,
      );
      const scopes = [...scope, ...scp];
      const user: SignedInUser = {
        signedIn: true,
        id: sub,
        role,
        sessionId: sid,
        expiresAt: exp * 1000,
        ...(scopes.length > 0 && { scopes }),
      };
      verified.set(token, { kid, user });
      return user;
    } catch (error) {
      return anonymous(error instanceof errors.JWTExpired ? 'expired' : 'invalid');
    }
  };
}
