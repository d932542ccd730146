import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { ApiError, type Exchange } from '@orrery/runtime';
import type { Config } from '../config/read-config.ts';

/** Whether any page could have had a browser send it, with no preflight. A POST is JSON, which needs one. */
export function mayBeForged({ method, headers }: IncomingMessage): boolean {
  return (
    (method === 'GET' || method === 'HEAD') &&
    !headers['apollo-require-preflight'] &&
    !headers['x-apollo-operation-name'] &&
    !/^\s*application\/json\s*(;|$)/i.test(headers['content-type'] ?? '')
  );
}

/**
 * A browser adds cookies to what any site makes it send. So they count only from the gateway's own origin, from one
 * that is listed by name, or from no page at all. A socket's handshake from a page always has an `Origin`.
 */
export function trustedHeaders(
  request: IncomingMessage,
  allowed: readonly string[],
  { isSocket = false } = {},
): IncomingHttpHeaders {
  const { headers } = request;
  if (headers.cookie === undefined) return headers;
  const { origin, host, 'sec-fetch-site': site } = headers;
  const isMeant =
    origin === undefined
      ? isSocket || site === 'same-origin' || !mayBeForged(request)
      : allowed.includes(origin) || URL.parse(origin)?.host === host;
  return isMeant ? headers : { ...headers, cookie: undefined };
}

function isListed(origin: string, allowed: readonly string[]): boolean {
  return allowed.includes('*') || allowed.includes(origin);
}

/** Whether a request is from no page, from the gateway's own, or from a listed origin. */
export function isAllowedOrigin(
  { headers: { origin, host } }: IncomingMessage,
  allowed: readonly string[],
  isOwn = (url: URL): boolean => url.host === host,
): boolean {
  const url = origin && URL.parse(origin);
  return origin === undefined || isListed(origin, allowed) || (!!url && isOwn(url));
}

/** Browsers apply no CORS to a WebSocket, so the server has to refuse another site's stream itself. */
export function requireAllowedOrigin(...request: Parameters<typeof isAllowedOrigin>): void {
  if (isAllowedOrigin(...request)) return;
  const text = { en: 'This origin is not allowed.', fr: 'Cette origine n’est pas autorisée.' };
  throw new ApiError('FORBIDDEN', text, { http: { status: 403 } });
}

/** Lets the listed origins read the response. Gives true if the request was a preflight, now answered. */
export function applyCors(
  { request, response }: Exchange,
  allowed: readonly string[],
  { forwarded, returned, token, rejectInvalidTokens }: Config,
  {
    methods = 'GET, POST',
    exposed = [],
  }: { readonly methods?: string; readonly exposed?: readonly string[] } = {},
): boolean {
  const { origin, 'access-control-request-headers': requestHeaders } = request.headers;
  const listed = origin !== undefined && isListed(origin, allowed);
  if (listed) {
    const challenge = rejectInvalidTokens ? ['www-authenticate'] : [];
    const takesCookies =
      allowed.includes(origin) &&
      (!!token.cookie || forwarded.includes('cookie') || returned.includes('set-cookie'));
    if (takesCookies) response.setHeader('access-control-allow-credentials', 'true');
    response.setHeader('access-control-allow-origin', allowed.includes('*') && !takesCookies ? '*' : origin);
    response.setHeader(
      'access-control-expose-headers',
      [...new Set(['etag', 'retry-after', 'x-request-id', ...challenge, ...exposed, ...returned])].join(', '),
    );
  }
  if (request.method !== 'OPTIONS') return false;
  if (listed) {
    response.setHeader('access-control-allow-methods', methods);
    response.setHeader('access-control-max-age', '7200');
    if (requestHeaders) response.setHeader('access-control-allow-headers', requestHeaders);
  }
  response
    .writeHead(204, { allow: `${methods}, OPTIONS`, vary: 'origin, access-control-request-headers' })
    .end();
  return true;
}
