import type { IncomingMessage } from 'node:http';
import { badRequest, type Exchange, type StreamRequest } from '@orrery/runtime';
import type { FormattedExecutionResult } from 'graphql';
import Negotiator from 'negotiator';
import type { Framing } from './hold-stream.ts';

const mediaType = 'text/event-stream';

export function acceptsEventStream({ headers, method }: IncomingMessage): boolean {
  return (method === 'GET' || method === 'POST') && headers.accept?.includes(mediaType) === true;
}

/** Some clients list it after JSON on every request, and want it for subscriptions only. */
export function prefersEventStream(request: IncomingMessage): boolean {
  return (
    acceptsEventStream(request) &&
    new Negotiator(request).mediaType([
      'application/json',
      'application/graphql-response+json',
      mediaType,
    ]) === mediaType
  );
}

export const unreadable = badRequest(400, {
  en: '"query" and "operationName" must be text, and "variables" and "extensions" must be JSON objects.',
  fr: '« query » et « operationName » doivent être du texte, et « variables » et « extensions » des objets JSON.',
});

export function withLastEventId({ request }: Exchange, given: StreamRequest): StreamRequest {
  const lastEventId = request.headers['last-event-id'];
  return lastEventId ? { ...given, extensions: { ...given.extensions, lastEventId } } : given;
}

function nextEvent(result: FormattedExecutionResult): string {
  const id = result.extensions?.eventId;
  return `event: next\n${typeof id === 'string' && /^[!-~]+$/.test(id) ? `id: ${id}\n` : ''}data: ${JSON.stringify(result)}\n\n`;
}

/** Server-sent events, in graphql-sse's "distinct connections" mode. Its server cannot send ids. */
export const eventStream: Framing = {
  transport: 'sse',
  contentType: `${mediaType}; charset=utf-8`,
  opening: '',
  heartbeat: ':\n\n',
  heartbeatMs: 15_000,
  result: nextEvent,
  failure: (errors) => nextEvent({ errors }),
  completion: 'event: complete\ndata:\n\n',
  // An end with no `complete` is what makes a client connect again.
  goingAway: () => '',
};
