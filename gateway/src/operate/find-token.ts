import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { TokenPlace } from '../config/types.ts';

export function cookieValue(header: string | undefined, name: string | undefined): string | undefined {
  const pair = name && header?.split(/;\s*/).find((each) => each.startsWith(`${name}=`));
  return (pair && pair.slice(name.length + 1).replace(/^"(.*)"$/, '$1')) || undefined;
}

/**
 * The `Authorization` header that the rest of the graph gets, wherever the client put its token. `believed` are the
 * headers without a cookie that another site could have had sent.
 */
export function authorizationOf(
  { schemes = [], header, cookie }: TokenPlace,
  { headers }: IncomingMessage,
  believed: IncomingHttpHeaders,
): string | undefined {
  // A request from no page at all can only be its sender's.
  const isFromPage = headers.origin !== undefined || (headers['sec-fetch-site'] ?? 'none') !== 'none';
  const elsewhere =
    (header && believed[header]) || cookieValue((isFromPage ? believed : headers).cookie, cookie);
  const given = believed.authorization || (elsewhere && String(elsewhere));
  if (!given) return believed.authorization;
  const [, scheme = '', token] = /^(\S+)\s+(.*)$/.exec(given) ?? [];
  if (schemes.some((each) => each.toLowerCase() === scheme.toLowerCase())) return `Bearer ${token}`;
  return believed.authorization || token ? given : `Bearer ${given}`;
}
