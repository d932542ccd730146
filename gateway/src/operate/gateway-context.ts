import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import {
  ApiError,
  bearerToken,
  clientAddress,
  revokedToken,
  whyAnonymous,
  type Anonymous,
  type RequestScope,
  type WatchToken,
  type Metrics,
  type VerifyToken,
} from '@orrery/runtime';
import type { RegistryClient } from '@orrery/supergraph/registry';
import type { FindQuery } from '../admission/persisted-queries.ts';
import { clientOf, type RateLimit } from '../admission/rate-limit.ts';
import type { ShedLoad } from '../admission/shed-load.ts';
import type { Cache } from '../cache/open-cache.ts';
import type { Config } from '../config/read-config.ts';
import type { GatewaySettings } from '../config/settings.ts';
import type { Visit } from '../config/types.ts';
import type { StreamQuotas } from '../subscriptions/quota.ts';
import type { StreamHub } from '../subscriptions/stream-hub.ts';
import type { LogUnlisted } from '../usage/log-unlisted.ts';
import type { UsageRecorder } from '../usage/record-usage.ts';
import { authorizationOf } from './find-token.ts';
import type { Graph } from './graph.ts';

/** What every transport needs to take a client's operation. */
export interface GatewayContext {
  readonly settings: GatewaySettings;
  readonly config: Config;
  readonly metrics: Metrics;
  readonly verifyToken: VerifyToken;
  /** Whether it has an identity provider, or Orrery's accounts. */
  readonly knowsIssuer: () => boolean;
  readonly watchToken: WatchToken | undefined;
  readonly rateLimit: RateLimit;
  readonly shedLoad: ShedLoad;
  readonly findQuery: FindQuery;
  readonly logUnlisted: LogUnlisted | undefined;
  readonly cache: Cache | undefined;
  readonly streams: StreamHub;
  readonly quotas: StreamQuotas;
  /** Both are there only with a registry. */
  readonly registry: RegistryClient | undefined;
  readonly usage: UsageRecorder | undefined;
  readonly currentGraph: () => Graph | undefined;
  /** Settles when the first supergraph has loaded or failed to. Undefined until it has been read. */
  readonly firstLoad: () => Promise<unknown> | undefined;
}

export interface Visitor extends Visit {
  /** Who its limits are counted against. */
  readonly client: string;
}

/** For a token that is not good: 401 with a challenge of RFC 6750, or 503 while it cannot be checked. */
export function tokenRefusal(caller: Anonymous, ...parameters: string[]): ApiError {
  const { code, wording } = whyAnonymous(caller);
  if (caller.token === 'unverifiable')
    return new ApiError(code, wording, { http: { status: 503, headers: { 'retry-after': '1' } } });
  const challenge = [...(caller.token === 'missing' ? [] : ['error="invalid_token"']), ...parameters].join(
    ', ',
  );
  return new ApiError(code, wording, {
    http: { status: 401, headers: { 'www-authenticate': `Bearer ${challenge}` } },
  });
}

/** Who is asking. It throws if their token is bad, and the configuration refuses those. */
export async function identify(...given: Parameters<typeof findVisitor>): Promise<Visitor> {
  const [{ config, rateLimit }] = given;
  const visitor = await findVisitor(...given);
  const { caller } = visitor;
  if (!config.rejectInvalidTokens || caller.signedIn || caller.token === 'missing') return visitor;
  await rateLimit(visitor.client);
  throw tokenRefusal(caller);
}

/** `headers` are those of the request that may be trusted. */
export async function findVisitor(
  gateway: GatewayContext,
  { request, scope }: { readonly request: IncomingMessage; readonly scope: Pick<RequestScope, 'id'> },
  headers: IncomingHttpHeaders,
): Promise<Visitor> {
  const address = clientAddress(request, gateway.settings.ORRERY_TRUSTED_PROXIES);
  // Every transport begins here, and the supergraph may be what says where the token's keys are.
  if (!gateway.currentGraph()) await gateway.firstLoad();
  const found = authorizationOf(gateway.config.token, request, headers);
  const caller = await gateway.verifyToken(bearerToken(found));
  const authorization = !caller.signedIn && caller.token === 'revoked' ? `Bearer ${revokedToken}` : found;
  return {
    headers: authorization === headers.authorization ? headers : { ...headers, authorization },
    caller,
    address,
    requestId: scope.id,
    client: clientOf(caller, address),
  };
}

export function requireGraph(gateway: GatewayContext): Graph {
  const graph = gateway.currentGraph();
  if (graph) return graph;
  throw new ApiError(
    'SUBGRAPH_UNAVAILABLE',
    { en: 'The gateway has no supergraph yet.', fr: 'La passerelle n’a pas encore de supergraphe.' },
    { http: { status: 503, headers: { 'retry-after': '1' } } },
  );
}
