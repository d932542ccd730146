import { parseExactJson } from '@orrery/runtime';
import { createParser } from 'eventsource-parser';
import type { Dispatcher } from 'undici';
import { maxRedirects, redirectOf } from './exchange.ts';
import { refusalBy } from './refusals.ts';
import { parseSubgraphAnswer } from './subgraph-answer.ts';
import type { Endpoint } from './subgraph-calls.ts';
import type { SubscribeUpstream, UpstreamFailure, UpstreamSink } from './upstream-sink.ts';

type Request = Omit<Dispatcher.RequestOptions, 'origin' | 'path'>;

async function connect(
  dispatcher: Dispatcher,
  url: URL,
  request: Request,
  hops = 0,
): Promise<Dispatcher.ResponseData> {
  const response = await dispatcher.request({
    ...request,
    origin: url.origin,
    path: url.pathname + url.search,
  });
  const next = hops < maxRedirects && redirectOf(url, response.statusCode, response.headers);
  if (!next) return response;
  await response.body.dump();
  return connect(dispatcher, next, request, hops + 1);
}

async function whyNoStream(
  { name, options, maxBytes }: Endpoint,
  { statusCode: status, headers, body }: Dispatcher.ResponseData,
): Promise<UpstreamFailure> {
  const error = refusalBy(name, status, String(headers['retry-after']));
  if (error) return { kind: 'refused', error };
  if (status > 500) return { kind: 'lost' };
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) if (chunks.push(chunk) && (size += chunk.length) > maxBytes) break;
  const errors = parseSubgraphAnswer(Buffer.concat(chunks), String(headers['content-type']), options)?.errors;
  return errors?.length
    ? { kind: 'errors', errors }
    : { kind: 'rejected', cause: new Error(`Status ${status}, and no event stream`) };
}

/** Undefined if the stream was completed. */
async function readEvents(
  { body }: Dispatcher.ResponseData,
  maxBytes: number,
  next: UpstreamSink['next'],
): Promise<UpstreamFailure | undefined> {
  let [isComplete, unparsed] = [false, 0];
  const parser = createParser({
    onComment: () => (unparsed = 0),
    onEvent({ event = 'next', data }): void {
      unparsed = 0;
      isComplete ||= event === 'complete';
      if (!isComplete && data && (event === 'next' || event === 'message')) next(parseExactJson(data));
    },
  });
  const decoder = new TextDecoder();
  for await (const chunk of body) {
    if ((unparsed += chunk.length) > 2 * maxBytes)
      return { kind: 'rejected', cause: new Error('An event is too large') };
    parser.feed(decoder.decode(chunk, { stream: true }));
    if (isComplete) return undefined;
  }
  return { kind: 'lost' };
}

/** Subscriptions over server-sent events, in graphql-sse's "distinct connections" mode. Its client would round large numbers. */
export function upstreamEvents(endpoint: Endpoint): SubscribeUpstream {
  const { dispatcher, url, options, maxBytes } = endpoint;
  return (request, { headers }, sink) => {
    const stop = new AbortController();
    const { signal } = stop;

    async function follow(): Promise<UpstreamFailure | undefined> {
      const response = await connect(dispatcher, url, {
        method: 'POST',
        headers: {
          ...headers,
          'content-type': 'application/json',
          accept: 'text/event-stream',
          'accept-encoding': 'identity',
        },
        body: JSON.stringify(request),
        headersTimeout: options.timeoutMs,
        signal,
      });
      response.body.on('error', () => {});
      if (response.statusCode !== 200 || !response.headers['content-type']?.includes('text/event-stream'))
        return whyNoStream(endpoint, response);
      sink.connected();
      return readEvents(response, maxBytes, (result) => signal.aborted || sink.next(result));
    }

    void follow()
      .catch((cause: unknown): UpstreamFailure =>
        cause instanceof SyntaxError ? { kind: 'rejected', cause } : { kind: 'lost' },
      )
      .then((failure) => {
        if (signal.aborted) return undefined;
        stop.abort();
        return failure ? sink.fail(failure) : sink.complete();
      });
    return () => stop.abort();
  };
}
