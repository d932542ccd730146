import { reasonOf, type Log } from '@orrery/runtime';
import { Redis } from 'ioredis';
import { RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';
import { createCircuitBreaker } from '../subgraphs/circuit-breaker.ts';
import { rateLimited, type RateLimit } from './rate-limit.ts';

export interface SharedRateLimit extends Disposable {
  readonly rateLimit: RateLimit;
  readonly isFallingBack: () => boolean;
}

/** A request waits no longer than this for Redis. */
const timeoutMs = 250;

/** Counts in Redis, for all replicas together, and through `fallback` while Redis does not answer. */
export function sharedRateLimit(
  url: string,
  perMinute: number,
  fallback: RateLimit,
  log: Log,
): SharedRateLimit {
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    commandTimeout: timeoutMs,
    retryStrategy: () => 500,
    // After a failover the address leads to the new primary, but an open connection stays with the old one.
    reconnectOnError: ({ message }) => message.includes('READONLY'),
    // A command that times out leaves its connection open, although nothing may ever come on it again.
    socketTimeout: 3000,
    connectTimeout: 3000,
  });
  let reason = 'not connected';
  redis.on('error', (error) => (reason = reasonOf(error)));
  const limiter = new RateLimiterRedis({
    storeClient: redis,
    keyPrefix: 'orrery:rate',
    points: perMinute,
    duration: 60,
  });
  const breaker = createCircuitBreaker({
    failures: 1,
    openMs: 1000,
    onChange: (open) =>
      open
        ? log.warn({ reason }, 'Redis does not answer, so rate limits are local')
        : log.info('rate limits are shared again'),
  });

  return {
    async rateLimit(client, requests = 1): Promise<void> {
      if (!breaker.admit()) return fallback(client, requests);
      // It rejects with a result for a client that is past the limit.
      const outcome = await limiter.consume(client, requests).catch((rejection: unknown) => rejection);
      if (outcome instanceof Error && redis.status === 'ready') reason = reasonOf(outcome);
      breaker.record(outcome instanceof RateLimiterRes);
      if (!(outcome instanceof RateLimiterRes)) return fallback(client, requests);
      if (outcome.consumedPoints > perMinute) throw rateLimited(outcome.msBeforeNext);
    },
    isFallingBack: () => breaker.isOpen() || redis.status !== 'ready',
    [Symbol.dispose]: () => redis.disconnect(),
  };
}
