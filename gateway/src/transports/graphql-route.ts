import { ApiError, hangUpSignal, readJsonBody, type Exchange, type Route } from '@orrery/runtime';
import { identify, requireGraph, type FrontDesk, type Visitor } from '../operate/front-desk.ts';
import { operate, resultsOf, type Client, type Operation } from '../operate/operate.ts';
import { answerWithApollo } from './apollo-server.ts';
import { withCaching } from './caching.ts';
import { sendCompressed } from './compress.ts';
import { applyCors } from './cors.ts';
import { acceptsEventStream, prefersEventStream, serveEventStream } from './event-stream.ts';
import { maySeeFederation } from './explorer-routes.ts';
import { acceptsOnlyParts, acceptsParts, sendParts } from './multipart.ts';
import { mayBeForged, readRequest } from './read-request.ts';
import { answerRefusal } from './refusal.ts';

const needsStream = new ApiError('BAD_REQUEST', {
  en: 'A subscription needs a WebSocket, or "Accept: text/event-stream".',
  fr: 'Un abonnement exige un WebSocket, ou « Accept: text/event-stream ».',
});

function clientOf(
  desk: FrontDesk,
  { request, response, scope }: Exchange,
  visitor: Visitor,
  gone: AbortSignal,
): Client {
  return {
    scope,
    visitor,
    gone,
    drop: () => void response.destroy(),
    takesParts: acceptsParts(request),
    isReadOnly: request.method === 'GET',
    isTraced: !!request.headers['x-orrery-trace'] && maySeeFederation(desk.settings, visitor),
  };
}

async function serveHttpRequest(
  desk: FrontDesk,
  exchange: Exchange,
  client: Client,
  body: unknown,
): Promise<void> {
  const { request } = exchange;
  const given = readRequest(exchange, body);
  if (!given || !(given.query || given.extensions?.persistedQuery) || mayBeForged(request))
    return sendCompressed(
      exchange,
      withCaching(await answerWithApollo(exchange, body, requireGraph(desk)), request),
    );

  let operation: Operation;
  try {
    operation = await operate(desk, client, given);
  } catch (refusal) {
    return sendCompressed(exchange, answerRefusal(exchange, refusal));
  }
  if (operation.gives === 'events') {
    return acceptsEventStream(request)
      ? serveEventStream(desk, exchange, client, body)
      : sendCompressed(exchange, answerRefusal(exchange, needsStream));
  }
  if (operation.gives !== 'result' || (client.takesParts && acceptsOnlyParts(request)))
    return sendParts(exchange, resultsOf(operation));
  const answer = await answerWithApollo(exchange, body, operation.graph, operation);
  return sendCompressed(exchange, withCaching(answer, request, operation.tally));
}

export function graphqlRoute(desk: FrontDesk): Route {
  const { settings } = desk;
  return async (exchange) => {
    const { request, response } = exchange;
    if (applyCors(exchange, settings.ORRERY_CORS_ORIGINS)) return undefined;
    const gone = hangUpSignal(response);
    const visitor = await identify(desk, request, request.headers.authorization);
    await desk.rateLimit(visitor.client);
    const body =
      request.method === 'POST'
        ? await readJsonBody(request, settings.ORRERY_MAX_BODY_BYTES, settings.ORRERY_MAX_VARIABLE_VALUES)
        : undefined;
    const serve =
      acceptsEventStream(request) && prefersEventStream(request) ? serveEventStream : serveHttpRequest;
    return serve(desk, exchange, clientOf(desk, exchange, visitor, gone), body);
  };
}
