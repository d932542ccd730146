import { BlockList, isIP } from 'node:net';
import { Failure } from '@orrery/runtime/failure';
import type { SubgraphConfig } from './read-config.ts';

const ownAddresses = new BlockList();
ownAddresses.addSubnet('127.0.0.0', 8);
ownAddresses.addAddress('0.0.0.0');
ownAddresses.addSubnet('::', 127, 'ipv6');

/** Whether a URL means "this machine" wherever it is used. */
export function isLoopback(url: string): boolean {
  const host = new URL(url).hostname.replaceAll(/^\[|\]$|\.$/g, '');
  const version = isIP(host);
  if (version === 0) return /(^|\.)localhost(\.localdomain)?$|^ip6-(localhost|loopback)$/.test(host);
  return ownAddresses.check(host, version === 4 ? 'ipv4' : 'ipv6');
}

/** In production, a gateway that calls its own machine finds nothing there, or something else. */
export function refuseLoopback(subgraphs: readonly Omit<SubgraphConfig, 'schema'>[], advice = ''): void {
  const problems = subgraphs
    .filter(({ routingUrl }) => isLoopback(routingUrl))
    .map(({ name, routingUrl, unsetVariable }) => {
      const cause = unsetVariable ? `, since ${unsetVariable} is not set` : '';
      return `${name} is at the loopback address ${new URL(routingUrl).host}${cause}`;
    });
  if (problems.length > 0)
    throw new Failure(`Cannot compose for production: ${problems.join('; ')}.${advice && ` ${advice}`}`);
}
