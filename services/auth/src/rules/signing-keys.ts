import { tokenAlgorithm, type PublicKeys } from '@orrery/runtime';
import { calculateJwkThumbprint, exportJWK, generateKeyPair, importJWK, SignJWT } from 'jose';
import type { Db } from '../generated/tables.ts';
import type { Account } from '../models.ts';
import type { AuthSettings } from '../settings.ts';
import * as store from '../store/signing-keys.ts';

export type SignToken = (
  db: Db,
  user: Account,
  sessionId: string,
  claims: object,
) => Promise<{ token: string; expiresAt: string }>;

async function generateKey(): Promise<store.SigningKey> {
  const { privateKey } = await generateKeyPair(tokenAlgorithm, { extractable: true });
  const privateJwk = await exportJWK(privateKey);
  return { kid: await calculateJwkThumbprint(privateJwk), privateJwk };
}

export async function ensureSigningKey(db: Db): Promise<void> {
  await store.insertKeyUnlessOneSigns(db, await generateKey());
}

/**
 * Makes a new key sign from now on. The old ones stay published until their tokens have expired,
 * unless `revoke` drops them at once. Sessions go on either way, since refresh tokens are not signed.
 */
export async function rotateSigningKey(db: Db, { revoke }: { revoke: boolean }): Promise<string> {
  const key = await generateKey();
  await db.transaction().execute(async (transaction) => {
    await (revoke ? store.deleteKeys(transaction) : store.retireKey(transaction));
    await store.insertKeyUnlessOneSigns(transaction, key);
  });
  return key.kid;
}

export async function publicKeys(db: Db): Promise<PublicKeys> {
  const keys = (await store.allKeys(db)).map(({ kid, privateJwk: { kty, crv, x, y } }) => ({
    kid,
    kty,
    crv,
    x,
    y,
  }));
  return { keys: keys.map((key) => ({ ...key, alg: tokenAlgorithm, use: 'sig' })) };
}

/** Reads the signing key for each token, so that every replica follows a rotation at once. */
export function createTokenSigner(settings: AuthSettings): SignToken {
  return async (db, user, sessionId, claims) => {
    const { kid, privateJwk } = await store.signingKey(db);
    const now = Math.floor(Date.now() / 1000);
    const expiry = now + settings.ORRERY_ACCESS_TOKEN_TTL_S;
    const token = await new SignJWT({
      ...claims,
      role: user.role,
      sid: sessionId,
      demotions: user.demotions || undefined,
    })
      .setProtectedHeader({ alg: tokenAlgorithm, kid, typ: 'JWT' })
      .setSubject(user.id)
      .setIssuer(settings.ORRERY_TOKEN_ISSUER)
      .setAudience(settings.ORRERY_TOKEN_AUDIENCE)
      .setIssuedAt(now)
      .setExpirationTime(expiry)
      .sign(await importJWK(privateJwk, tokenAlgorithm));
    return { token, expiresAt: new Date(expiry * 1000).toISOString() };
  };
}
