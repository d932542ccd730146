import { decodeJwt, errors } from 'jose';
import { LRUCache } from 'lru-cache';
import { Failure } from '../failures/failure.ts';
import type { Log } from '../logging/log.ts';
import type { Job } from '../process/repeat.ts';
import type { ProcessSettings } from '../settings/process-settings.ts';
import { authTokens } from './auth-tokens.ts';
import type { Anonymous, Caller } from './caller.ts';
import type { Authority } from './fetch-keys.ts';
import { createKeyRing } from './key-ring.ts';
import { providerTokens } from './provider-tokens.ts';
import type { IdentityProvider } from './providers.ts';
import { Revocations, type RevocationState } from './revocations.ts';
import { KeysUnavailable, type Verified } from './token-source.ts';

export type VerifyToken = (token: string | undefined) => Promise<Caller>;

/** Calls back, once, when a token that is good now is revoked, or its user is demoted. */
export type WatchToken = (token: string | undefined, onChange: () => void) => Promise<Disposable | undefined>;

/** The gateway sends it in the place of a revoked token, which other servers would still take. */
export const revokedToken = 'revoked';

export interface TokenVerifier {
  readonly verifyToken: VerifyToken;
  readonly watchToken?: WatchToken;
  /** Absent where a service identifies callers in its own way. */
  readonly revocationState?: () => RevocationState;
  /** They keep the signing keys and the revocations up to date. */
  readonly jobs: readonly Job[];
}

const anonymous = (token: Anonymous['token']): Anonymous => ({ signedIn: false, token });

/** The token in an Authorization header, with or without its scheme. */
export function bearerToken(authorization: string | undefined): string | undefined {
  return authorization?.trim().replace(/^bearer\s+/i, '') || undefined;
}

/** Accepts auth's tokens, and those of identity providers. */
export function createTokenVerifier(
  loadAuthority: () => Promise<Authority>,
  settings: ProcessSettings,
  providers: readonly IdentityProvider[],
  log: Log,
): Required<TokenVerifier> {
  const revocations = new Revocations();
  const keys = createKeyRing(async () => {
    const authority = await loadAuthority();
    await revocations.follow(authority.readRevocations);
    return authority;
  });
  const auth = settings.ORRERY_AUTH_TOKENS ? authTokens(keys, settings) : undefined;
  const sources = [...providers.map(providerTokens), ...(auth ? [auth] : [])];
  if (sources.length === 0)
    throw new Failure(
      'Wrong settings: ORRERY_AUTH_TOKENS is off, so ORRERY_OIDC_ISSUER must be set, or identity.providers.',
    );
  const verified = new LRUCache<string, Verified & { readonly standing: () => Caller }>({ max: 10_000 });

  /** Providers may share an issuer, as the user flows of B2C do. */
  async function verify(token: string): Promise<Verified> {
    const issuer = String(decodeJwt(token).iss);
    let refusal: unknown;
    for (const source of sources.filter((each) => each.issues(issuer))) {
      try {
        return await source.verify(token, issuer);
      } catch (error) {
        if (!refusal || error instanceof KeysUnavailable || error instanceof errors.JWTExpired)
          refusal = error;
      }
    }
    const accepted = sources.map(({ name }) => name).join(' and ');
    throw (
      refusal ??
      new Error(`its issuer, ${JSON.stringify(issuer.slice(0, 200))}, is not accepted (only ${accepted})`)
    );
  }

  const verifyToken: VerifyToken = async (token) => {
    if (token === undefined) return anonymous('missing');
    if (token === revokedToken) return anonymous('revoked');
    const cached = verified.get(token);
    if (cached?.isStillGood()) return cached.standing();
    try {
      const fresh = await verify(token);
      const standing = revocations.standingOf(fresh.user);
      verified.set(token, { ...fresh, standing });
      return standing();
    } catch (error) {
      // Not its cause: that of jose's errors is the token's claims.
      log.info({ reason: String(Object(error).message).slice(0, 400) }, 'token refused');
      if (error instanceof KeysUnavailable) return anonymous('unverifiable');
      return anonymous(error instanceof errors.JWTExpired ? 'expired' : 'invalid');
    }
  };

  const watchToken: WatchToken = async (token, onChange) => {
    const standing = (await verifyToken(token)).signedIn && verified.get(token ?? '')?.standing;
    if (!standing) return undefined;
    const before = standing();
    const watching = revocations.watch(() => {
      if (standing() === before) return;
      watching[Symbol.dispose]();
      onChange();
    });
    return watching;
  };
  return {
    verifyToken,
    watchToken,
    revocationState: () => revocations.state(),
    jobs: [...sources.map(({ job }) => job), ...(auth ? [revocations.job] : [])],
  };
}
