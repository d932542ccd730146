import { hash } from 'node:crypto';
import { errors, jwtVerify, type JWTPayload, type JWTVerifyOptions, type JWTVerifyResult } from 'jose';
import type { SignedInUser } from './caller.ts';
import { hasClaim, scopesOf, whyNoAccessToken } from './claims.ts';
import { providerKeys, type Published } from './provider-keys.ts';
import { issuersOf, withoutSlash, type IdentityProvider } from './providers.ts';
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

const expected: JWTVerifyOptions = {
  algorithms,
  clockTolerance: clockSkewMs / 1000,
  requiredClaims: ['sub', 'exp'],
};

async function verifySignature(token: string, findKey: ReturnType<Published>): Promise<JWTVerifyResult> {
  try {
    return await jwtVerify(token, findKey, expected);
  } catch (error) {
    if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
    // A token with no key id may be of any of them.
    for await (const key of error) {
      try {
        return await jwtVerify(token, key, expected);
      } catch (next) {
        if (next instanceof errors.JWTExpired || next instanceof errors.JWTClaimValidationFailed) throw next;
      }
    }
    throw new errors.JWSSignatureVerificationFailed();
  }
}

const mayBeNewKey = (error: unknown): boolean =>
  error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWSSignatureVerificationFailed;

/** Cognito's access tokens have no audience, unless their client has asked for one. */
function requireAudience({ audience }: IdentityProvider, claims: JWTPayload): void {
  const claim = claims.aud === undefined && claims.token_use === 'access' ? 'client_id' : 'aud';
  const given = [claims[claim]].flat();
  if (![audience].flat().some((each) => given.includes(each)))
    throw new Error(`unexpected "${claim}" claim value`);
}

/** The access tokens of an OpenID Connect provider. */
export function providerTokens(provider: IdentityProvider): TokenSource {
  const { admin, scopeClaims } = provider;
  const [keys, tenants] = [providerKeys(provider), issuersOf(provider)];

  const check = async (token: string, issuer: string, published: Published): Promise<Verified> => {
    const tenant = tenants.get(withoutSlash(issuer));
    const { payload: claims, protectedHeader } = await verifySignature(token, published(tenant));
    requireAudience(provider, claims);
    if (tenant && claims.tid !== tenant) throw new Error('its "tid" claim is not the tenant of its issuer');
    const sign = whyNoAccessToken(claims, protectedHeader.typ);
    if (sign) throw new Error(`it is an ID token, or else no access token: ${sign}`);
    if (typeof claims.sub !== 'string' || !claims.sub)
      throw new Error('its "sub" claim is empty, or not text');
    const id = idOf(issuer, claims.sub);
    const role = admin && hasClaim(claims, admin.claim, admin.value) ? 'ADMIN' : 'USER';
    const expiresAt = (claims.exp ?? 0) * 1000;
    const user: SignedInUser = {
      signedIn: true,
      id,
      role,
      sessionId: id,
      expiresAt,
      claims,
      scopes: scopesOf(claims, scopeClaims),
      provider: issuer,
    };
    return { user, isStillGood: () => expiresAt + clockSkewMs > Date.now() && keys.current() === published };
  };

  async function verify(token: string, issuer: string): Promise<Verified> {
    const known = keys.current();
    let refusal: unknown;
    try {
      if (known) return await check(token, issuer, known);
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
    return check(token, issuer, fresh);
  }

  return {
    name: provider.issuer,
    issues: (issuer) => tenants.has(withoutSlash(issuer)),
    verify,
    job: keys.job,
  };
}
