import type { IncomingMessage } from 'node:http';
import { ApiError, issuerFor, refusalOf, sendJson, type Route } from '@orrery/runtime';
import type { NamedOperation } from '@orrery/supergraph/operations';
import { requirementsIn } from '../admission/access.ts';
import type { Config } from '../config/read-config.ts';
import type { Problem } from '../config/rest-types.ts';
import { requireGraph, tokenRefusal, type GatewayContext, type Visitor } from '../operate/gateway-context.ts';
import { applyCors } from '../transports/cors.ts';

const metadataPath = '/.well-known/oauth-protected-resource';

/** Clients try the path of the resource first, and then the root. */
export const metadataPaths = [`${metadataPath}/mcp`, metadataPath];

/** The address of `/mcp` as clients know it: an audience that is one, or else what the request says. */
function resourceOf({ providers }: Config, { headers }: IncomingMessage): URL {
  const scheme = String(headers['x-forwarded-proto']).startsWith('https') ? 'https' : 'http';
  const host = /^[\w.:[\]-]+$/.exec(headers.host ?? '')?.[0] ?? 'localhost';
  const named = providers
    .flatMap(({ audience }) => audience)
    .flatMap((audience) => (/^https?:\/\/[^?#"]*\/mcp$/.test(audience) && URL.parse(audience)) || []);
  const asked = URL.parse(`${scheme}://${host}/mcp`) ?? new URL('http://localhost/mcp');
  return named.find((url) => url.host === asked.host) ?? named[0] ?? asked;
}

/** Orrery's own accounts have no OAuth flow, so there is metadata only with an identity provider. */
function metadataParameter(config: Config, request: IncomingMessage): string[] {
  if (config.providers.length === 0) return [];
  return [`resource_metadata="${resourceOf(config, request).origin}${metadataPath}/mcp"`];
}

/** The protected resource metadata of RFC 9728. */
export function metadataRoute({ config }: GatewayContext): Route {
  // The list of tenants is a list of customers.
  const issuers = config.providers.map((provider) =>
    issuerFor(provider, provider.tenants?.length === 1 ? provider.tenants.join() : 'organizations'),
  );
  return async (exchange) => {
    exchange.scope.notes.route = metadataPath;
    if (applyCors(exchange, ['*'], config, { methods: 'GET' })) return;
    sendJson(exchange.response, 200, {
      resource: resourceOf(config, exchange.request).href,
      authorization_servers: [...new Set(issuers)],
      bearer_methods_supported: ['header'],
    });
  };
}

/** A gateway that knows of no issuer leaves tokens to its subgraphs. */
export function requireGoodToken(
  gateway: GatewayContext,
  request: IncomingMessage,
  { caller }: Visitor,
): void {
  if (caller.signedIn || caller.token === 'missing') return;
  if (gateway.knowsIssuer() || caller.token === 'expired' || gateway.config.rejectInvalidTokens)
    throw tokenRefusal(caller, ...metadataParameter(gateway.config, request));
}

/** For a tool that has failed: the challenge on which its client gets a token, or one with more scopes, and calls again. */
export function challengeFor(
  gateway: GatewayContext,
  request: IncomingMessage,
  { caller }: Visitor,
  { document }: NamedOperation,
  { code, outcome }: Problem,
): ApiError | undefined {
  const metadata = metadataParameter(gateway.config, request);
  // A mutation that may have run must not be called again.
  if (metadata.length === 0 || outcome || !['UNAUTHENTICATED', 'FORBIDDEN'].includes(code)) return undefined;
  const scoped = requirementsIn(requireGraph(gateway).supergraph, document).filter(
    ({ directive }) => directive === 'requiresScopes',
  );
  const isHeld = (scope: string): boolean => caller.signedIn && !!caller.scopes?.includes(scope);
  const scopes = scoped.flatMap(({ anyOf }) => anyOf.find((all) => all.every(isHeld)) ?? anyOf[0] ?? []);
  const fitting = [...new Set(scopes)].filter((scope) => /^[!#-[\]-~]+$/.test(scope));
  const parameters = [...(fitting.length > 0 ? [`scope="${fitting.join(' ')}"`] : []), ...metadata];
  if (!caller.signedIn) return code === 'UNAUTHENTICATED' ? tokenRefusal(caller, ...parameters) : undefined;
  const refusal = scoped.map((requirement) => refusalOf(caller, requirement)).find(Boolean);
  const headers = {
    'www-authenticate': `Bearer ${['error="insufficient_scope"', ...parameters].join(', ')}`,
  };
  return refusal && new ApiError(refusal.code, refusal.wording, { http: { status: 403, headers } });
}
