import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import {
  ApiError,
  clientAddress,
  recordRequest,
  reviveExact,
  serveSockets,
  type RequestScope,
  type Upgrade,
} from '@orrery/runtime';
import { authorizationOf } from '../operate/find-token.ts';
import { findVisitor, identify, type GatewayContext } from '../operate/gateway-context.ts';
import { operate, resultsOf } from '../operate/operate.ts';
import { createQuota } from '../subscriptions/quota.ts';
import { trustedHeaders, requireAllowedOrigin } from './cors.ts';
import { documentIdIn } from './read-request.ts';

/** `/graphql` over WebSocket. Each operation on a socket counts as a request. */
export function socketRoute(gateway: GatewayContext): Upgrade {
  const { settings } = gateway;
  const trusted = (request: IncomingMessage): IncomingHttpHeaders =>
    trustedHeaders(request, settings.ORRERY_CORS_ORIGINS, { isSocket: true });
  return serveSockets({
    maxMessageBytes: settings.ORRERY_MAX_BODY_BYTES,
    maxValues: settings.ORRERY_MAX_VARIABLE_VALUES,
    reviver: reviveExact,
    watchToken: gateway.watchToken,
    findToken: (request, authorization) =>
      authorizationOf(gateway.config.token, request, { ...trusted(request), authorization }),
    drainMs: settings.ORRERY_SHUTDOWN_TIMEOUT_MS,

    async accept(request) {
      requireAllowedOrigin(request, settings.ORRERY_CORS_ORIGINS);
      await gateway.rateLimit(
        (await findVisitor(gateway, { request, scope: { id: '' } }, request.headers)).client,
      );
      return gateway.quotas.connections(clientAddress(request, settings.ORRERY_TRUSTED_PROXIES));
    },

    async open({ request, scope, authorization, drop, hold }) {
      const visitor = await identify(gateway, { request, scope }, { ...trusted(request), authorization });
      const quota = createQuota('streamsPerConnection', settings.ORRERY_MAX_STREAMS_PER_CONNECTION);
      return async function* (given, signal) {
        const own: RequestScope = { ...scope, notes: { transport: 'websocket' } };
        const startedAt = performance.now();
        using held = new DisposableStack();
        // Held from the start, since its kind is known only after a wait. A subscription lets go again.
        using running = new DisposableStack();
        running.use(hold());
        try {
          await gateway.rateLimit(visitor.client);
          held.defer(quota(''));
          const operation = await operate(
            gateway,
            { scope: own, visitor, drop, takesParts: true },
            { ...given, documentId: documentIdIn(given) },
          );
          if (operation.gives === 'events') running.dispose();
          yield* resultsOf(operation, signal);
        } catch (error) {
          if (!signal.aborted) own.notes.code ??= error instanceof ApiError ? error.code : 'REFUSED';
          throw error;
        } finally {
          recordRequest(own, gateway.metrics, startedAt);
        }
      };
    },
  });
}
