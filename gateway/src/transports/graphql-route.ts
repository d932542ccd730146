import { ApiError, hangUpSignal, type Exchange, type Route } from '@orrery/runtime';
import { identify, requireGraph, type GatewayContext } from '../operate/gateway-context.ts';
import { operate, type Client, type Operation } from '../operate/operate.ts';
import { answerResult } from './answer-result.ts';
import { answerWithApollo } from './apollo-server.ts';
import { serveBatch } from './batch.ts';
import { withCaching } from './caching.ts';
import { sendCompressed } from './compress.ts';
import { applyCors, trustedHeaders, mayBeForged, requireAllowedOrigin } from './cors.ts';
import {
  acceptsEventStream,
  eventStream,
  prefersEventStream,
  unreadable,
  withLastEventId,
} from './event-stream.ts';
import { maySeeFederation } from './explorer-routes.ts';
import { holdStream } from './hold-stream.ts';
import { acceptsMultipartSubscription, multipartSubscription } from './multipart-subscription.ts';
import { acceptsOnlyParts, acceptsParts, sendParts } from './multipart.ts';
import { readBody } from './read-body.ts';
import { namesOperation, readRequest } from './read-request.ts';
import { answerRefusal } from './refusal.ts';
import { returnHeaders } from './returned-headers.ts';

const needsStream = new ApiError('BAD_REQUEST', {
  en: 'A subscription needs a WebSocket, or "Accept: text/event-stream".',
  fr: 'Un abonnement exige un WebSocket, ou « Accept: text/event-stream ».',
});

interface HttpRequest {
  readonly exchange: Exchange;
  readonly client: Client;
  readonly body: unknown;
  readonly gone: AbortSignal;
}

function serveEventStream(gateway: GatewayContext, { exchange, client, body }: HttpRequest): Promise<void> {
  requireAllowedOrigin(exchange.request, gateway.settings.ORRERY_CORS_ORIGINS);
  const given = readRequest(exchange, body);
  if (!given) throw unreadable;
  return holdStream(gateway, exchange, client.visitor, eventStream, () =>
    operate(gateway, { ...client, takesParts: true }, withLastEventId(exchange, given)),
  );
}

function serveSubscription(
  gateway: GatewayContext,
  { exchange, client }: HttpRequest,
  operation: Operation,
): Promise<void> {
  const { request } = exchange;
  const framing = acceptsMultipartSubscription(request)
    ? multipartSubscription
    : acceptsEventStream(request) && eventStream;
  if (!framing) return sendCompressed(exchange, answerRefusal(exchange, needsStream));
  requireAllowedOrigin(request, gateway.settings.ORRERY_CORS_ORIGINS);
  return holdStream(gateway, exchange, client.visitor, framing, () => operation);
}

async function serveOperation(gateway: GatewayContext, http: HttpRequest): Promise<void> {
  const { exchange, client, body, gone } = http;
  const { request, response } = exchange;
  const given = readRequest(exchange, body);
  if (!given || !namesOperation(given) || mayBeForged(request))
    return sendCompressed(
      exchange,
      withCaching(await answerWithApollo(exchange, body, requireGraph(gateway)), request, gateway.config),
    );

  let operation: Operation;
  try {
    operation = await operate(gateway, client, withLastEventId(exchange, given));
  } catch (refusal) {
    return sendCompressed(exchange, answerRefusal(exchange, refusal));
  }
  if (operation.gives === 'events') return serveSubscription(gateway, http, operation);
  if (operation.gives !== 'result' || (client.takesParts && acceptsOnlyParts(request)))
    return sendParts(exchange, operation, gone);
  const answer = await answerResult(exchange, body, operation, gone);
  returnHeaders(response, operation.tally);
  return sendCompressed(
    exchange,
    withCaching(answer, request, gateway.config, client.isTraced ? undefined : operation.tally),
  );
}

export function graphqlRoute(gateway: GatewayContext): Route {
  const { settings, config } = gateway;
  return async (exchange) => {
    const { request, response, scope } = exchange;
    if (applyCors(exchange, settings.ORRERY_CORS_ORIGINS, config)) return undefined;
    const gone = hangUpSignal(response);
    const visitor = await identify(gateway, exchange, trustedHeaders(request, settings.ORRERY_CORS_ORIGINS));
    await gateway.rateLimit(visitor.client);
    const { body, uploads, unread } = await readBody(gateway, exchange);
    using _unread = unread;
    const client: Client = {
      scope,
      visitor,
      uploads,
      drop: () => void response.destroy(),
      takesParts: acceptsParts(request),
      isReadOnly: request.method === 'GET',
      isTraced: !!request.headers['x-orrery-trace'] && maySeeFederation(settings, visitor),
    };
    if (Array.isArray(body) && settings.ORRERY_MAX_BATCH_SIZE > 0)
      return serveBatch(gateway, exchange, client, body, gone);
    return await (prefersEventStream(request) ? serveEventStream : serveOperation)(gateway, {
      exchange,
      client,
      body,
      gone,
    });
  };
}
