import type { Exchange } from '@orrery/runtime';
import { LRUCache } from 'lru-cache';
import type { SingleOperation } from '../operate/operate.ts';
import { answerWithApollo, type HttpAnswer } from './apollo-server.ts';

/** By a request's `Accept`, the media type that Apollo Server has picked for it. */
const mediaTypes = new LRUCache<string, string>({ max: 100 });

function repeatsParameter(search: string): boolean {
  const names = [...new URLSearchParams(search).keys()];
  return new Set(names).size < names.length;
}

/** Once an operation is admitted, Apollo Server has only the media type to decide, which it does once for each `Accept`. */
export async function answerResult(
  exchange: Exchange,
  body: unknown,
  operation: SingleOperation,
  gone: AbortSignal,
): Promise<HttpAnswer> {
  const { request, scope, search } = exchange;
  const accept = JSON.stringify(request.headers.accept ?? null);
  const mediaType = mediaTypes.get(accept);
  if (!mediaType || (request.method === 'GET' && repeatsParameter(search))) {
    const answer = await answerWithApollo(exchange, body, operation.graph, { operation, gone });
    if (answer.status === 200) mediaTypes.set(accept, answer.headers.get('content-type'));
    return answer;
  }
  const { text, errors } = await operation.runAsJson(gone);
  scope.notes.errors = errors || undefined;
  return { status: 200, headers: new Map([['content-type', mediaType]]), body: text, isClean: errors === 0 };
}
