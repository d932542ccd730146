import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { text } from 'node:stream/consumers';

interface RequestOptions {
  readonly signal: AbortSignal;
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as JSON, by POST. */
  readonly body?: object;
}

/**
 * One call to another Orrery process or an identity provider, which must answer 200 with JSON. Not fetch, which refuses some
 * ports, and not undici, which would be a tenth of a subgraph's start for these few calls.
 */
export async function requestJson(url: URL, { signal, headers, body }: RequestOptions): Promise<unknown> {
  const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const options = {
      signal,
      method: body ? 'POST' : 'GET',
      headers: {
        accept: 'application/json, */*;q=0.5',
        ...headers,
        'content-type': 'application/json',
        'user-agent': 'orrery',
      },
    };
    send(url, options, resolve)
      .on('error', reject)
      .end(body && JSON.stringify(body));
  });
  const answer = await text(response);
  if (response.statusCode !== 200)
    throw new Error(`${url.pathname} answered with status ${response.statusCode}`);
  return JSON.parse(answer);
}
