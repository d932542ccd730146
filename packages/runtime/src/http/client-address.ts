import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import proxyAddress from 'proxy-addr';
import { z } from 'zod';
import { setting } from '../settings.ts';

type IsTrusted = (address: string, hop: number) => boolean;

/** A setting that lists the proxies whose `X-Forwarded-For` is believed. */
export function trustedProxies(fallback: string): z.ZodType<IsTrusted> {
  return setting
    .list()
    .prefault(fallback)
    .transform((ranges, context) => {
      try {
        return proxyAddress.compile(ranges.filter((range) => range !== 'none'));
      } catch {
        context.addIssue('must list addresses, CIDR ranges, loopback, linklocal or uniquelocal, or be none');
        return z.NEVER;
      }
    });
}

/** The /64 network of an IPv6 address: one subscriber has all of it, so counting by address would not hold them. */
function networkOf(address: string): string {
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail].slice(0, 4);
  return `${groups.map((group) => Number.parseInt(group, 16).toString(16)).join(':')}::`;
}

/** Who a request counts against: the nearest address that is not a trusted proxy. */
export function clientAddress(request: IncomingMessage, isTrusted: IsTrusted): string {
  const peer = request.socket.remoteAddress ?? '0.0.0.0';
  const claimed = request.headers['x-forwarded-for'] ? proxyAddress(request, isTrusted) : peer;
  const address = (isIP(claimed) ? claimed : peer).replace(/^::ffff:(?=\d+\.)/i, '');
  return address.includes(':') ? networkOf(address) : address;
}
