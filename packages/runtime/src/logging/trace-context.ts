import type { IncomingHttpHeaders } from 'node:http';

/** What W3C asks every system to pass on. More could take a subgraph's request past its limit on headers. */
const longest = { tracestate: 512, baggage: 8192 };

export const b3Headers = [
  'b3',
  'x-b3-traceid',
  'x-b3-spanid',
  'x-b3-parentspanid',
  'x-b3-sampled',
  'x-b3-flags',
];

let passedOn = { w3c: true, baggage: true, b3: false };

/** For the whole process, by the names in `OTEL_PROPAGATORS`. */
export function choosePassedOn(propagators: readonly string[]): void {
  passedOn = {
    w3c: propagators.includes('tracecontext'),
    baggage: propagators.includes('baggage'),
    b3: propagators.some((name) => name.startsWith('b3')),
  };
}

/** The trace headers of a request that its calls to other services carry too. */
export function traceContextOf(headers: IncomingHttpHeaders): Record<string, string> | undefined {
  const { traceparent, tracestate, baggage } = headers;
  if (!traceparent && !baggage && !passedOn.b3) return undefined;
  const context: Record<string, string> = {};
  if (passedOn.w3c && /^[\da-f-]{55}$/.test(String(traceparent))) context.traceparent = String(traceparent);
  for (const name of passedOn.b3 ? b3Headers : [])
    if (/^([\da-f-]{1,70}|true|false)$/.test(String(headers[name]))) context[name] = String(headers[name]);
  for (const [name, value, max] of [
    ['tracestate', context.traceparent && tracestate, longest.tracestate],
    ['baggage', passedOn.baggage && baggage, longest.baggage],
  ] as const) {
    if (typeof value !== 'string' || /[^\t -~]/.test(value)) continue;
    // Whole entries are dropped from the end.
    const kept = value.length <= max ? value : value.slice(0, Math.max(value.lastIndexOf(',', max), 0));
    if (kept) context[name] = kept;
  }
  return context;
}
