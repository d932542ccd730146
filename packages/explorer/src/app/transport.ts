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

/** Takes from an answer what the panels and the session bar show. */
function observe(response: TransportResponse, query: string): TransportResponse {
  if (Array.isArray(response.body)) return response;
  const { extensions, ...result } = response.body;
  const { trace, ...others }: { trace?: Trace } = extensions ?? {};
  if (!result.data?.__schema)
    useExplorer.setState({ trace: trace ?? (result.data === undefined ? 'refused' : 'withheld') });
  const session = /\b(signIn|signUp|refreshSession|changePassword)\b/.test(query) && sessionIn(result.data);
  if (session) useExplorer.setState({ session });
  return { ...response, body: Object.keys(others).length > 0 ? { ...result, extensions: others } : result };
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
    const sent = createTransport({
      url,
      headers: { accept: 'application/json', 'x-orrery-trace': 'on' },
      enableIncrementalDelivery: false,
      subscriptionClient: socketFor(request.headers),
    }).send(request);
    return sent instanceof Promise ? sent.then((response) => observe(response, request.query)) : sent;
  },
};
