import { startHttpServer } from '@orrery/testing';
import { exportJWK, generateKeyPair } from 'jose';
import { Provider } from 'oidc-provider';

/** A real provider that gives JWT access tokens with `scope` for client credentials. Each client's secret is `secret`. */
export async function startOidcProvider({ clients, scope, ...configuration }) {
  let handle;
  const server = await startHttpServer((request, response) => handle(request, response));
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  handle = new Provider(server.origin, {
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: ['for tests'] },
    ttl: { ClientCredentials: 600 },
    clients: clients.map((client) => ({
      client_secret: 'secret',
      grant_types: ['client_credentials'],
      redirect_uris: [],
      response_types: [],
      ...client,
    })),
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        enabled: true,
        getResourceServerInfo: () => ({ scope, accessTokenFormat: 'jwt' }),
      },
    },
    ...configuration,
  }).callback();
  return { server, privateKey };
}
