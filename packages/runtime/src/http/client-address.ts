import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { LRUCache } from 'lru-cache';
import proxyAddress from 'proxy-addr';
import { z } from 'zod';
import { setting } from '../settings/settings.ts';

type IsTrusted = (address: string, hop: number) => boolean;

/** Every request comes through the same few proxies, and parsing an address is slow. */
function remembering(isTrusted: IsTrusted): IsTrusted {
  const proxies = new LRUCache<string, true>({ max: 100 });
  return (address, hop) => {
    if (proxies.has(address)) return true;
    const isProxy = isTrusted(address, hop);
    if (isProxy) proxies.set(address, true);
    return isProxy;
  };
}

/** A setting that lists the proxies whose `X-Forwarded-For` is believed. */
export function trustedProxies(fallback: string): z.ZodType<IsTrusted> {
  return setting
    .list()
    .prefault(fallback)
    .transform((ranges, context) => {
      try {
        return remembering(proxyAddress.compile(ranges.filter((range) => range !== 'none')));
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

/** Some proxies, such as Azure's, write `198.51.100.1:50000` or `[2001:db8::1]:50000`. */
const withoutPort = (hop: string): string =>
  /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(hop)?.findLast(Boolean) ?? hop;

/** Who a request counts against: the nearest address that is not a trusted proxy. */
export function clientAddress(request: IncomingMessage, isTrusted: IsTrusted): string {
  const peer = request.socket.remoteAddress ?? '0.0.0.0';
  const hops = request.headers['x-forwarded-for'] ? proxyAddress.all(request).map(withoutPort) : [peer];
  const claimed = hops.find((hop, index) => !isTrusted(hop, index)) ?? hops.at(-1) ?? peer;
  const address = (isIP(claimed) ? claimed : peer).replace(/^::ffff:(?=\d+\.)/i, '');
  return address.includes(':') ? networkOf(address) : address;
}
