import {
  createTokenVerifier,
  Failure,
  fetchKeys,
  identityConfig,
  jwksUrl,
  loadGatewayKey,
  providersOf,
  type IdentityProvider,
  type SettingsShape,
  type TokenVerifier,
} from '@orrery/runtime';
import type { GraphQLSchema } from 'graphql';
import type { Kysely } from 'kysely';
import { fieldGuardedBy } from '../schema/guard-schema.ts';
import type { Resources, ServiceDefinition } from '../service.ts';
import type { SubgraphSettings } from '../settings.ts';

type Verifying<Tables, Shape extends SettingsShape> = Pick<
  ServiceDefinition<Tables, unknown, unknown, Shape>,
  'identify' | 'loadPublicKeys' | 'loadRevocations'
>;

/** The identity providers, as the gateway has them. */
export async function loadProviders(settings: SubgraphSettings): Promise<IdentityProvider[]> {
  return providersOf(
    settings,
    await loadGatewayKey(settings.ORRERY_GATEWAY_CONFIG, 'identity', identityConfig),
  );
}

/** With no source of tokens everybody is anonymous, which suits only a service that has no guard. */
export function requireTokenSource<Tables, Shape extends SettingsShape>(
  { identify, loadPublicKeys }: Verifying<Tables, Shape>,
  settings: SubgraphSettings,
  providers: readonly IdentityProvider[],
  schema: GraphQLSchema,
): void {
  if (identify || loadPublicKeys || jwksUrl(settings) || providers.length > 0) return;
  const guarded = fieldGuardedBy(schema, ({ directive }) => directive !== 'policy');
  if (!guarded) return;
  throw new Failure(
    `Wrong settings: ${guarded} is guarded, so AUTH_URL, ORRERY_JWKS_URL or ORRERY_OIDC_ISSUER must say where the signing keys are, or identity.providers in gateway.config.ts.`,
  );
}

export function openTokens<Tables, Shape extends SettingsShape>(
  { identify, loadPublicKeys, loadRevocations }: Verifying<Tables, Shape>,
  resources: Omit<Resources<Tables, Shape>, 'verifyToken'>,
  providers: readonly IdentityProvider[],
  jobsDb: Kysely<Tables>,
): TokenVerifier {
  if (identify) {
    return {
      verifyToken: async (token) =>
        token === undefined ? { signedIn: false, token: 'missing' } : identify(token, resources),
      jobs: [],
    };
  }
  const url = jwksUrl(resources.settings);
  return createTokenVerifier(
    async () => {
      if (!loadPublicKeys) return url ? fetchKeys(url) : { keys: [] };
      const readRevocations =
        loadRevocations && ((cursor?: string) => loadRevocations({ ...resources, db: jobsDb }, cursor));
      return { ...(await loadPublicKeys(jobsDb)), readRevocations };
    },
    resources.settings,
    providers,
    resources.log,
  );
}
