import { ApiError, type Caller } from '@orrery/runtime';
import { LRUCache } from 'lru-cache';
import type { GatewaySettings } from '../config/settings.ts';

/** Counts requests of a client, one by default, and throws RATE_LIMITED if it has had its share. */
export type RateLimit = (client: string, requests?: number) => void | Promise<void>;

const windowMs = 60_000;

/** Who a request counts against. A token that does not verify is no way to a fresh allowance. */
export function clientOf(caller: Caller, address: string): string {
  return caller.signedIn ? `user ${caller.id}` : `address ${address}`;
}

export function rateLimited(waitMs: number): ApiError {
  const retryAfter = Math.max(Math.ceil(waitMs / 1000), 1);
  return new ApiError(
    'RATE_LIMITED',
    {
      en: `Too many requests. Try again in ${retryAfter} s.`,
      fr: `Trop de requêtes. Réessayez dans ${retryAfter} s.`,
    },
    { details: { retryAfter }, http: { status: 429, headers: { 'retry-after': String(retryAfter) } } },
  );
}

/** Counts in this process, in windows of a minute. Past 100,000 clients, the one longest unseen starts afresh. */
export function localRateLimit({ ORRERY_RATE_LIMIT: perMinute }: GatewaySettings): RateLimit {
  if (perMinute === 'off') return () => {};
  const windows = new LRUCache<string, { count: number; endsAt: number }>({ max: 100_000 });
  return (client, requests = 1) => {
    const now = performance.now();
    let window = windows.get(client);
    if (!window || window.endsAt <= now) windows.set(client, (window = { count: 0, endsAt: now + windowMs }));
    window.count += requests;
    if (window.count > perMinute) throw rateLimited(window.endsAt - now);
  };
}
