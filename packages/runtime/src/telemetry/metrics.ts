import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { RequestScope } from '../logging/request-scope.ts';

type Labels = Record<string, string>;

/** The metrics of one process. Each has a `service` label. */
export interface Metrics {
  /** A gauge that is read at each scrape. */
  gauge(
    name: string,
    help: string,
    labelNames: readonly string[],
    read: () => Iterable<readonly [Labels, number]>,
  ): void;
  histogram(
    name: string,
    help: string,
    labelNames: readonly string[],
  ): (labels: Labels, seconds: number) => void;
  counter<Label extends string>(
    name: string,
    help: string,
    labelNames: Label[],
  ): (labels: Record<Label, string>, count: number) => void;
  /** Counts a request to `/graphql` that has ended. */
  countRequest(notes: RequestScope['notes'], seconds: number): void;
  /** Starts to collect the process's own too, and gives what reads them all. */
  expose(): { readonly contentType: string; metrics(): Promise<string> };
}

const buckets = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5];

/** Lets the first `max` values of a label through, and calls every later one `other`. */
function bounded(max: number): (value: string, mayAdd?: boolean) => string {
  const known = new Set<string>();
  return (value, mayAdd = true) => {
    if (mayAdd && known.size < max) known.add(value);
    return known.has(value) ? value : 'other';
  };
}

export function createMetrics(service: string): Metrics {
  const registry = new Registry();
  registry.setDefaultLabels({ service });
  const registers = [registry];

  const histogram: Metrics['histogram'] = (name, help, labelNames) => {
    const metric = new Histogram({ name, help, labelNames, buckets, registers });
    return (labels, seconds) => metric.observe(labels, seconds);
  };
  const counter: Metrics['counter'] = (name, help, labelNames) => {
    const metric = new Counter({ name, help, labelNames, registers });
    return (labels, count) => metric.inc(labels, count);
  };
  const countOutcome = counter(
    'orrery_requests_total',
    'Requests. The outcome is ok, the first error code, or OVERLOADED.',
    ['outcome'],
  );
  const timeOperation = histogram(
    'orrery_operation_duration_seconds',
    'Queries and mutations over HTTP. The first 100 names that succeed are kept, and the rest are other.',
    ['operation'],
  );
  // Clients choose the operations' names, and subgraphs the codes.
  const [operationLabel, outcomeLabel] = [bounded(100), bounded(50)];

  return {
    histogram,
    counter,
    gauge(name, help, labelNames, read): void {
      const gauge = new Gauge({
        name,
        help,
        labelNames,
        registers: [],
        collect(): void {
          this.reset();
          for (const [labels, value] of read()) this.set(labels, value);
        },
      });
      registry.registerMetric(gauge);
    },
    countRequest({ operation = 'anonymous', code, transport }, seconds): void {
      countOutcome({ outcome: outcomeLabel(String(code ?? 'ok')) }, 1);
      if (transport === undefined)
        timeOperation({ operation: operationLabel(String(operation), code === undefined) }, seconds);
    },
    expose() {
      collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 50 });
      return registry;
    },
  };
}
