import type { RequestScope } from '../logging/request-scope.ts';
import type { Metrics } from '../telemetry/metrics.ts';

/** The one log line of an operation that has ended, and its metrics. */
export function recordRequest(
  { id, log, notes }: RequestScope,
  metrics: Metrics,
  startedAt: number,
  more?: object,
): void {
  const ms = performance.now() - startedAt;
  metrics.countRequest(notes, ms / 1000);
  log.info({ requestId: id, ...more, ms: Math.round(ms * 10) / 10, ...notes }, 'request');
}
