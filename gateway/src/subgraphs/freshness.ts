import type { IncomingHttpHeaders } from 'node:http';

/** The seconds for which a subgraph's answer may still be kept. */
export interface Freshness {
  /** By a shared cache, which follows `s-maxage` where there is one. */
  readonly shared: number;
  /** By a shared cache and by a browser alike. */
  readonly anywhere: number;
}

export function freshnessOf({ 'cache-control': policy, age, vary }: IncomingHttpHeaders): Freshness {
  const directives = String(policy);
  // A cache in front of the gateway could not tell clients apart by these.
  if (!policy || /private|no-store|no-cache/i.test(directives) || /\*|x-forwarded-for/i.test(String(vary)))
    return { shared: 0, anywhere: 0 };
  const lifetimes = [...directives.matchAll(/(?:^|,)\s*(?:max-age|(s-maxage))\s*=\s*"?(\d{0,9})/gi)];
  const leastOf = (some: typeof lifetimes): number =>
    some.length > 0 ? Math.max(Math.min(...some.map((each) => Number(each[2]))) - (Number(age) || 0), 0) : 0;
  const forShared = lifetimes.filter(([, isShared]) => isShared);
  return { shared: leastOf(forShared.length > 0 ? forShared : lifetimes), anywhere: leastOf(lifetimes) };
}
