import { hash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Config } from '../config/read-config.ts';
import { cookieValue } from '../operate/find-token.ts';
import type { Tally } from '../subgraphs/call-context.ts';
import type { Sendable } from './compress.ts';

/**
 * Adds `Cache-Control` and `ETag`, and answers a matching `If-None-Match` with 304. Only a GET with no errors
 * and nothing of its client's own in it is public, and then for as long as every subgraph that it called allows.
 */
export function withCaching(
  answer: Sendable & { readonly isClean: boolean },
  request: IncomingMessage,
  config: Config,
  tally?: Tally,
): Sendable {
  const { status, headers, isClean } = answer;
  if (!['GET', 'HEAD'].includes(request.method ?? '') || !tally || status !== 200 || !isClean) {
    headers.set('cache-control', 'no-store');
    return answer;
  }
  const { header, cookie } = config.token;
  const personal = ['authorization', ...config.forwarded, ...(header ? [header] : [])];
  const isOwn =
    config.isPersonal ||
    // `Vary` cannot hold a pattern.
    config.hasHeaderPatterns ||
    personal.some((name) => name in request.headers) ||
    cookieValue(request.headers.cookie, cookie) ||
    tally.headers?.some(([name]) => name === 'set-cookie');
  const isPublic = !isOwn && tally.maxAge;
  // Weak, because the same answer may be sent compressed or not.
  const tag = `"${hash('sha256', answer.body, 'base64url').slice(0, 27)}"`;
  headers.set('cache-control', isPublic ? `public, max-age=${tally.maxAge}` : 'private, no-cache');
  headers.set('etag', `W/${tag}`);
  const varying = new Set([...personal, ...(cookie ? ['cookie'] : []), 'origin']);
  headers.set('vary', ['accept, accept-encoding, accept-language', ...varying].join(', '));
  return request.headers['if-none-match']?.includes(tag) ? { status: 304, headers, body: '' } : answer;
}
