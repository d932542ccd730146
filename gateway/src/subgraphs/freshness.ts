import type { IncomingHttpHeaders } from 'node:http';

/** The seconds for which a subgraph's answer may still be kept, by a shared cache and by a browser alike. */
export function sharedMaxAge({ 'cache-control': policy, age, vary }: IncomingHttpHeaders): number {
  const directives = String(policy);
  // A cache in front of the gateway could not tell clients apart by these.
  if (!policy || /private|no-store|no-cache/i.test(directives) || /\*|x-forwarded-for/i.test(String(vary)))
    return 0;
  const lifetimes = Array.from(
    directives.matchAll(/(?:^|,)\s*(?:max-age|s-maxage)\s*=\s*"?(\d{0,9})/gi),
    ([, seconds]) => Number(seconds),
  );
  return lifetimes.length > 0 ? Math.max(Math.min(...lifetimes) - (Number(age) || 0), 0) : 0;
}
