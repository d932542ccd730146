import {
  ApiError,
  clientAddress,
  recordRequest,
  serveSockets,
  type RequestScope,
  type Upgrade,
} from '@orrery/runtime';
import { identify, type FrontDesk } from '../front-desk.ts';
import { requireAllowedOrigin } from '../http/cors.ts';
import { operateFor } from './operate.ts';
import { createQuota } from './quota.ts';

/** `/graphql` over WebSocket. Each operation on a socket counts as a request. */
export function socketRoute(desk: FrontDesk): Upgrade {
  const { settings } = desk;
  return serveSockets({
    maxMessageBytes: settings.ORRERY_MAX_BODY_BYTES,
    maxValues: settings.ORRERY_MAX_VARIABLE_VALUES,

    async accept(request) {
      requireAllowedOrigin(request, settings.ORRERY_CORS_ORIGINS);
      await desk.rateLimit((await identify(desk, request, request.headers.authorization)).client);
      return desk.quotas.connections(clientAddress(request, settings.ORRERY_TRUSTED_PROXIES));
    },

    async open({ request, scope, authorization, drop }) {
      const visitor = await identify(desk, request, authorization);
      const quota = createQuota('streamsPerConnection', settings.ORRERY_MAX_STREAMS_PER_CONNECTION);
      return async function* (operation, signal) {
        const own: RequestScope = { ...scope, notes: { transport: 'websocket' } };
        const startedAt = performance.now();
        let release: (() => void) | undefined;
        try {
          await desk.rateLimit(visitor.client);
          release = quota('');
          yield* operateFor(desk, { scope: own, visitor, drop })(operation, signal);
        } catch (error) {
          if (!signal.aborted) own.notes.code ??= error instanceof ApiError ? error.code : 'REFUSED';
          throw error;
        } finally {
          release?.();
          recordRequest(own, desk.metrics, startedAt);
        }
      };
    },
  });
}
