import {
  createTransport,
  type SubscriptionClient,
  type Transport,
  type TransportResponse,
} from '@graphiql/toolkit';
import { createClient } from 'graphql-ws';
import { useExplorer, type Session, type Trace } from './state.ts';

const url = new URL('graphql', document.baseURI).href;

function sessionIn(data: Record<string, unknown> | null | undefined): Session | undefined {
  for (const value of Object.values(data ?? {})) {
    const { token, username }: Partial<Record<string, unknown>> = Object(value);
    if (typeof token === 'string')
      return { token, username: typeof username === 'string' ? username : undefined };
  }
  return undefined;
}

type Result = Exclude<TransportResponse['body'], unknown[]>;

/** Takes from a result what the panels and the session bar show. The last part of a deferred one has its trace. */
function observe({ extensions, ...result }: Result, query: string): Result {
  const { trace, ...others }: { trace?: Trace } = extensions ?? {};
  const hasNext = 'hasNext' in result ? result.hasNext : undefined;
  const isRefused = result.data === undefined && hasNext === undefined;
  if (!result.data?.__schema && !hasNext)
    useExplorer.setState({ trace: trace ?? (isRefused ? 'refused' : 'withheld') });
  const session = /\b(signIn|signUp|refreshSession|changePassword)\b/.test(query) && sessionIn(result.data);
  if (session) useExplorer.setState({ session });
  return Object.keys(others).length > 0 ? { ...result, extensions: others } : result;
}

function observed(response: TransportResponse, query: string): TransportResponse {
  const { body } = response;
  return {
    ...response,
    body: Array.isArray(body) ? body.map((part) => observe(part, query)) : observe(body, query),
  };
}

async function* observeParts(
  parts: AsyncIterable<TransportResponse>,
  query: string,
): AsyncGenerator<TransportResponse> {
  for await (const part of parts) yield observed(part, query);
}

/** A browser cannot set a WebSocket's headers, so the tab's token goes in the connection's parameters. */
function socketFor(headers: Record<string, string> = {}): SubscriptionClient {
  const authorization = new Headers(headers).get('authorization');
  return {
    iterate: (request) =>
      createClient({ url: url.replace(/^http/, 'ws'), connectionParams: { authorization } }).iterate(request),
  };
}

export const transport: Transport = {
  url,
  method: 'POST',
  supportedMethods: ['POST'],
  send(request) {
    const { query } = request;
    const isDeferred = query.includes('@defer') && !/^\s*subscription\b/m.test(query);
    const accept = `${isDeferred ? 'multipart/mixed;deferSpec=20220824, ' : ''}application/json`;
    const sent = createTransport({
      url,
      supportedMethods: ['POST'],
      headers: { accept, 'x-orrery-trace': 'on' },
      enableIncrementalDelivery: isDeferred,
      subscriptionClient: socketFor(request.headers),
    }).send(request);
    if (sent instanceof Promise) return sent.then((response) => observed(response, query));
    return isDeferred ? observeParts(sent, query) : sent;
  },
};
