import { randomUUID } from 'node:crypto';
import { tokenAlgorithm, type PublicKeys, type Role } from '@orrery/runtime';
import { exportJWK, generateKeyPair, SignJWT, type JWTPayload } from 'jose';

export interface TestUser {
  readonly id: string;
  readonly token: string;
}

/** Signs tokens as the auth service does, for tests that do not run it. */
export interface TokenIssuer {
  readonly publicKeys: PublicKeys;
  /** A new user. `claims` replace those of a good token. */
  user(this: void, role?: Role, claims?: JWTPayload): Promise<TestUser>;
}

export async function createTokenIssuer(kid: string = randomUUID()): Promise<TokenIssuer> {
  const { privateKey, publicKey } = await generateKeyPair(tokenAlgorithm);
  return {
    publicKeys: { keys: [{ ...(await exportJWK(publicKey)), kid, alg: tokenAlgorithm }] },
    async user(role = 'USER', claims = {}): Promise<TestUser> {
      const id = claims.sub ?? randomUUID();
      const exp = Math.floor(Date.now() / 1000) + 900;
      const token = await new SignJWT({
        sub: id,
        sid: randomUUID(),
        role,
        iss: 'orrery-auth',
        aud: 'orrery',
        exp,
        ...claims,
      })
        .setProtectedHeader({ alg: tokenAlgorithm, kid })
        .sign(privateKey);
      return { id, token };
    },
  };
}
