import { hash } from 'node:crypto';
import { errors, jwtVerify, type JWTPayload, type JWTVerifyOptions } from 'jose';
import { Failure } from '../failures/failure.ts';
import type { ProcessSettings } from '../settings/process-settings.ts';
import type { SignedInUser } from './caller.ts';
import { hasClaim, scopesOf } from './claims.ts';
import { providerKeys, withoutSlash, type Published } from './provider-keys.ts';
import { clockSkewMs, KeysUnavailable, type TokenSource, type Verified } from './token-source.ts';

const algorithms = [
  ...['RS', 'PS', 'ES'].flatMap((family) => [256, 384, 512].map((bits) => family + bits)),
  'EdDSA',
  'Ed25519',
];

/** A UUID of version 8. Stored data holds these, so how one is made must never change. */
function idOf(issuer: string, subject: string): string {
  const hex = hash('sha256', JSON.stringify([withoutSlash(issuer), subject]));
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

async function claimsOf(
  token: string,
  { issuer, findKey }: Published,
  audience: string[],
): Promise<JWTPayload> {
  const expected: JWTVerifyOptions = {
    algorithms,
    issuer,
    audience,
    clockTolerance: clockSkewMs / 1000,
    requiredClaims: ['sub', 'exp'],
  };
  try {
    return (await jwtVerify(token, findKey, expected)).payload;
  } catch (error) {
    if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
    // A token with no key id may be of any of them.
    for await (const key of error) {
      try {
        return (await jwtVerify(token, key, expected)).payload;
      } catch (next) {
        if (next instanceof errors.JWTExpired || next instanceof errors.JWTClaimValidationFailed) throw next;
      }
    }
    throw new errors.JWSSignatureVerificationFailed();
  }
}

const mayBeNewKey = (error: unknown): boolean =>
  error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWSSignatureVerificationFailed;

/** The tokens of the OpenID Connect provider that the settings name, if they name one. */
export function providerTokens(settings: ProcessSettings): TokenSource | undefined {
  const { ORRERY_OIDC_ISSUER: issuer, ORRERY_OIDC_AUDIENCE: audience } = settings;
  const { ORRERY_OIDC_ADMIN_CLAIM: adminClaim, ORRERY_OIDC_ADMIN_VALUE: adminValue } = settings;
  if (!issuer !== !audience)
    throw new Failure('Wrong settings: ORRERY_OIDC_ISSUER and ORRERY_OIDC_AUDIENCE need each other.');
  if (!adminClaim !== !adminValue)
    throw new Failure('Wrong settings: ORRERY_OIDC_ADMIN_CLAIM and ORRERY_OIDC_ADMIN_VALUE need each other.');
  if (!issuer || !audience) return undefined;
  const keys = providerKeys(issuer);

  const check = async (token: string, published: Published): Promise<Verified> => {
    const claims = await claimsOf(token, published, audience);
    if (typeof claims.sub !== 'string' || !claims.sub)
      throw new Error('its "sub" claim is empty, or not text');
    const id = idOf(issuer, claims.sub);
    const role = adminClaim && adminValue && hasClaim(claims, adminClaim, adminValue) ? 'ADMIN' : 'USER';
    const expiresAt = (claims.exp ?? 0) * 1000;
    const user: SignedInUser = {
      signedIn: true,
      id,
      role,
      sessionId: id,
      expiresAt,
      claims,
      scopes: scopesOf(claims),
      provider: published.issuer,
    };
    return { user, isStillGood: () => expiresAt + clockSkewMs > Date.now() && keys.current() === published };
  };

  async function verify(token: string): Promise<Verified> {
    const known = keys.current();
    let refusal: unknown;
    try {
      if (known) return await check(token, known);
    } catch (error) {
      if (!mayBeNewKey(error)) throw error;
      refusal = error;
    }
    try {
      await keys.refresh();
    } catch (error) {
      throw refusal instanceof errors.JWSSignatureVerificationFailed ? refusal : new KeysUnavailable(error);
    }
    const fresh = keys.current();
    if (!fresh || fresh === known) throw refusal;
    return check(token, fresh);
  }

  return { verify, job: keys.job };
}
