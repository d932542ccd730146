import { ApiError, hangUpSignal, readJsonBody, type Route } from '@orrery/runtime';
import { chargeMutations } from '../admission/charge-mutations.ts';
import { startTrace } from '../execution/trace.ts';
import { identify, requireGraph, type FrontDesk } from '../operate/front-desk.ts';
import { forwardedHeaders, newTally } from '../subgraphs/call-context.ts';
import { needsStream, type HttpContext } from './apollo-server.ts';
import { withCaching } from './caching.ts';
import { sendCompressed } from './compress.ts';
import { applyCors } from './cors.ts';
import { acceptsEventStream, prefersEventStream, serveEventStream } from './event-stream.ts';
import { maySeeFederation } from './explorer-routes.ts';

export function graphqlRoute(desk: FrontDesk): Route {
  return async (exchange) => {
    const { request, response, scope } = exchange;
    if (applyCors(exchange, desk.settings.ORRERY_CORS_ORIGINS)) return undefined;
    const gone = hangUpSignal(response);
    const visitor = await identify(desk, request, request.headers.authorization);
    await desk.rateLimit(visitor.client);
    const body =
      request.method === 'POST'
        ? await readJsonBody(
            request,
            desk.settings.ORRERY_MAX_BODY_BYTES,
            desk.settings.ORRERY_MAX_VARIABLE_VALUES,
          )
        : undefined;

    const mayStream = acceptsEventStream(request);
    if (mayStream && prefersEventStream(request)) return serveEventStream(desk, exchange, visitor, body);

    const { server, supergraph } = requireGraph(desk);
    const context: HttpContext = {
      charge: (admitted) => chargeMutations(desk.rateLimit, visitor.client, supergraph.apiSchema, admitted),
      scope,
      gone,
      headers: forwardedHeaders(scope, visitor),
      tally: newTally(),
      trace:
        request.headers['x-orrery-trace'] && maySeeFederation(desk.settings, visitor)
          ? startTrace()
          : undefined,
      outcome: {},
    };
    let answer = await desk.shedLoad(scope, visitor.client, () => server.answer(exchange, body, context));
    const { refusal } = context.outcome;
    if (refusal instanceof ApiError && refusal.options.http) throw refusal;
    if (mayStream && context.outcome.refusal === needsStream)
      return serveEventStream(desk, exchange, visitor, body);
    // GraphQL over HTTP: under the older media type a client cannot tell our 400 from a proxy's.
    if (context.outcome.refusal && answer.headers.get('content-type')?.startsWith('application/json')) {
      answer = { ...answer, status: 200 };
    }
    return sendCompressed(exchange, withCaching(answer, request, context));
  };
}
