import type { Metrics } from '@orrery/runtime';
import type { GatewayContext } from './operate/gateway-context.ts';

interface Conditions {
  readonly isSupergraphRefused: () => boolean;
  readonly isRateLimitFallingBack: () => boolean;
}

export function addGatewayGauges(metrics: Metrics, gateway: GatewayContext, conditions: Conditions): void {
  metrics.gauge(
    'orrery_subgraph_breaker_open',
    "1 while a subgraph's circuit breaker is open.",
    ['subgraph'],
    () =>
      Array.from(gateway.currentGraph()?.clients ?? [], ([subgraph, client]) => [
        { subgraph },
        Number(client.isBreakerOpen()),
      ]),
  );
  metrics.gauge(
    'orrery_subscriptions',
    'Open subscriptions. The side is client, or subgraph for the streams that feed them.',
    ['side'],
    () => {
      const { subscribers, upstreams } = gateway.streams.counts();
      return [
        [{ side: 'client' }, subscribers],
        [{ side: 'subgraph' }, upstreams],
      ];
    },
  );
  metrics.gauge(
    'orrery_supergraph_refused',
    "1 while the supergraph's source cannot be read or served.",
    [],
    () => [[{}, Number(conditions.isSupergraphRefused())]],
  );
  metrics.gauge(
    'orrery_plan_cache_bytes',
    'About the memory that cached operations and query plans take.',
    [],
    () => [[{}, gateway.currentGraph()?.plans.size().bytes ?? 0]],
  );
  metrics.gauge('orrery_rate_limit_fallback', '1 while Redis is set and does not answer.', [], () => [
    [{}, Number(conditions.isRateLimitFallingBack())],
  ]);
}
