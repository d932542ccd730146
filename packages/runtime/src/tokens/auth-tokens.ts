import { decodeProtectedHeader, jwtVerify } from 'jose';
import { z } from 'zod';
import type { ProcessSettings } from '../settings/process-settings.ts';
import { scopesOf } from './claims.ts';
import { tokenAlgorithm, type KeyRing } from './key-ring.ts';
import { KeysUnavailable, type TokenSource, type Verified } from './token-source.ts';

const required = z.object({ sub: z.guid(), sid: z.guid(), role: z.enum(['USER', 'ADMIN']), exp: z.number() });

/** The tokens of Orrery's own auth service. */
export function authTokens(keys: KeyRing, settings: ProcessSettings): TokenSource {
  const expected = {
    algorithms: [tokenAlgorithm],
    issuer: settings.ORRERY_TOKEN_ISSUER,
    audience: settings.ORRERY_TOKEN_AUDIENCE,
  };

  async function verify(token: string): Promise<Verified> {
    const { alg, kid } = decodeProtectedHeader(token);
    if (alg !== tokenAlgorithm || typeof kid !== 'string')
      throw new Error('it is from no issuer that is accepted');
    if (!keys.known(kid))
      await keys.refresh().catch((error: unknown) => Promise.reject(new KeysUnavailable(error)));
    const key = keys.known(kid);
    if (!key) throw new Error('its signing key is not known');
    const { payload: claims } = await jwtVerify(token, key, expected);
    const { sub: id, sid: sessionId, role, exp } = required.parse(claims);
    const expiresAt = exp * 1000;
    return {
      user: { signedIn: true, id, role, sessionId, expiresAt, claims, scopes: scopesOf(claims) },
      isStillGood: () => expiresAt > Date.now() && keys.known(kid) !== undefined,
    };
  }

  return { name: expected.issuer, issues: (issuer) => issuer === expected.issuer, verify, job: keys.job };
}
