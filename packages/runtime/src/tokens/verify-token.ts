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
import { withoutSlash } from './provider-keys.ts';
import { providerTokens } from './provider-tokens.ts';
import { Revocations } from './revocations.ts';
import { KeysUnavailable, type TokenSource, type Verified } from './token-source.ts';

export type VerifyToken = (token: string | undefined) => Promise<Caller>;

/** Calls back, once, when a token that is good now is revoked, or its user is demoted. */
export type WatchToken = (token: string | undefined, onChange: () => void) => Promise<Disposable | undefined>;

/** The gateway sends it in the place of a revoked token, which other servers would still take. */
export const revokedToken = 'revoked';

export interface TokenVerifier {
  readonly verifyToken: VerifyToken;
  readonly watchToken?: WatchToken;
  /** They keep the signing keys and the revocations up to date. */
  readonly jobs: readonly Job[];
}

const anonymous = (token: Anonymous['token']): Anonymous => ({ signedIn: false, token });

/** The token in an Authorization header, with or without its scheme. */
export function bearerToken(authorization: string | undefined): string | undefined {
  return authorization?.trim().replace(/^bearer\s+/i, '') || undefined;
}

/** Accepts auth's tokens, and those of the identity provider in the settings. */
export function createTokenVerifier(
  loadAuthority: () => Promise<Authority>,
  settings: ProcessSettings,
  log: Log,
): TokenVerifier {
  const provider = providerTokens(settings);
  const revocations = new Revocations();
  const keys = createKeyRing(async () => {
    const authority = await loadAuthority();
    await revocations.follow(authority.readRevocations);
    return authority;
  });
  const auth = settings.ORRERY_AUTH_TOKENS ? authTokens(keys, settings) : undefined;
  if (!auth && !provider)
    throw new Failure('Wrong settings: ORRERY_AUTH_TOKENS is off, so ORRERY_OIDC_ISSUER must be set.');
  const verified = new LRUCache<string, Verified & { readonly standing: () => Caller }>({ max: 10_000 });

  function sourceOf(token: string): TokenSource {
    const issuer = String(decodeJwt(token).iss);
    if (provider && withoutSlash(issuer) === withoutSlash(settings.ORRERY_OIDC_ISSUER ?? '')) return provider;
    if (auth && issuer === settings.ORRERY_TOKEN_ISSUER) return auth;
    const accepted = [settings.ORRERY_OIDC_ISSUER, auth && settings.ORRERY_TOKEN_ISSUER].filter(Boolean);
    throw new Error(
      `its issuer, ${JSON.stringify(issuer.slice(0, 200))}, is not accepted (only ${accepted.join(' and ')})`,
    );
  }

  const verifyToken: VerifyToken = async (token) => {
    if (token === undefined) return anonymous('missing');
    if (token === revokedToken) return anonymous('revoked');
    const cached = verified.get(token);
    if (cached?.isStillGood()) return cached.standing();
    try {
      const fresh = await sourceOf(token).verify(token);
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
    jobs: [...(auth ? [auth.job, revocations.job] : []), ...(provider ? [provider.job] : [])],
  };
}
