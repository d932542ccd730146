import { startHttpServer } from '@orrery/testing';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';

export async function signingKey(kid, more = {}) {
  const { privateKey, publicKey } = await generateKeyPair('ES256');
  const sign = (claims, header = {}) =>
    new SignJWT({ sub: 'someone', exp: Math.floor(Date.now() / 1000) + 600, ...claims })
      .setProtectedHeader({ alg: 'ES256', kid, ...header })
      .sign(privateKey);
  return { jwk: { ...(await exportJWK(publicKey)), kid, ...more }, sign };
}

/** Stands in for hosted providers. `documents` gives, from its origin, the JSON at each path. */
export async function startProviders(documents) {
  const server = await startHttpServer((request, response) => {
    const found = documents(server.origin)[request.url];
    response.writeHead(found ? 200 : 404).end(JSON.stringify(found ?? {}));
  });
  return server;
}

/** One provider with discovery, whose tokens are for the audience `api`. */
export async function startProvider() {
  const key = await signingKey('one');
  const server = await startProviders((origin) => ({
    '/.well-known/openid-configuration': { issuer: origin, jwks_uri: `${origin}/keys` },
    '/keys': { keys: [key.jwk] },
  }));
  return Object.assign(server, {
    described: { issuer: server.origin, audience: 'api' },
    sign: (claims = {}) => key.sign({ iss: server.origin, aud: 'api', ...claims }),
  });
}
