import { request as httpRequest, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { unreadHeader } from './drain.ts';

/** A request that the other side cannot have read. */
export class NotSent extends Error {}

interface RequestOptions {
  readonly signal: AbortSignal;
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as JSON, by POST. */
  readonly body?: object;
  /** On a connection of its own. With one that was kept alive, a failure cannot tell whether it was sent. */
  readonly isAlone?: boolean;
}

/**
 * One call to another Orrery process or an identity provider, which must answer 200 with JSON. Not fetch, which refuses some
 * ports, and not undici, which would be a tenth of a subgraph's start for these few calls.
 */
export async function requestJson(
  url: URL,
  { signal, headers, body, isAlone }: RequestOptions,
): Promise<unknown> {
  const send = url.protocol === 'https:' ? process.getBuiltinModule('node:https').request : httpRequest;
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const options = {
      signal,
      agent: isAlone ? false : undefined,
      method: body ? 'POST' : 'GET',
      headers: {
        accept: 'application/json, */*;q=0.5',
        ...headers,
        'content-type': 'application/json',
        'user-agent': 'orrery',
      },
    };
    let mayBeSent = !isAlone;
    send(url, options, resolve)
      .on('socket', (socket) => {
        if (isAlone)
          socket.once(send === httpRequest ? 'connect' : 'secureConnect', () => (mayBeSent = true));
      })
      .on('error', (error) => reject(mayBeSent ? error : new NotSent(error.message, { cause: error })))
      .end(body && JSON.stringify(body));
  });
  const answer = await text(response);
  if (response.statusCode === 408 && response.headers[unreadHeader]) throw new NotSent('It is shutting down');
  if (response.statusCode !== 200)
    throw new Error(`${url.pathname} answered with status ${response.statusCode}`);
  return JSON.parse(answer);
}
