import type { IncomingMessage } from 'node:http';
import { ApiError, type Exchange } from '@orrery/runtime';

function isListed(origin: string, allowed: readonly string[]): boolean {
  return allowed.includes('*') || allowed.includes(origin);
}

/** Browsers apply no CORS to a WebSocket, so the server has to refuse another site's stream itself. */
export function requireAllowedOrigin(
  { headers: { origin, host } }: IncomingMessage,
  allowed: readonly string[],
): void {
  if (origin === undefined || isListed(origin, allowed) || URL.parse(origin)?.host === host) return;
  const text = { en: 'This origin is not allowed.', fr: 'Cette origine n’est pas autorisée.' };
  throw new ApiError('FORBIDDEN', text, { http: { status: 403 } });
}

/** Lets the listed origins read the response. Gives true if the request was a preflight, now answered. */
export function applyCors({ request, response }: Exchange, allowed: readonly string[]): boolean {
  const { origin, 'access-control-request-headers': requestHeaders } = request.headers;
  const listed = origin !== undefined && isListed(origin, allowed);
  if (listed) {
    response.setHeader('access-control-allow-origin', allowed.includes('*') ? '*' : origin);
    response.setHeader('access-control-expose-headers', 'etag, retry-after, x-request-id');
  }
  if (request.method !== 'OPTIONS') return false;
  if (listed) {
    response.setHeader('access-control-allow-methods', 'GET, POST');
    response.setHeader('access-control-max-age', '7200');
    if (requestHeaders) response.setHeader('access-control-allow-headers', requestHeaders);
  }
  response
    .writeHead(204, { allow: 'GET, POST, OPTIONS', vary: 'origin, access-control-request-headers' })
    .end();
  return true;
}
