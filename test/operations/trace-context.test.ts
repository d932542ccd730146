import { federation, startGatewayOver, startHttpServer, startPlainSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';

const subgraph = await startPlainSubgraph(`${federation('@key')} type Query { a: Int }`, {});
let status = 401;
const collector = await startHttpServer((_, response) => response.writeHead(status).end());
afterAll(() => Promise.all([subgraph, collector].map((each) => each[Symbol.asyncDispose]())));
const tracing = { OTEL_EXPORTER_OTLP_ENDPOINT: collector.origin, OTEL_BSP_SCHEDULE_DELAY: '50' };

test.each([
  ['off', {}],
  ['on', tracing],
])('with tracing %s, tracestate and baggage reach subgraphs', async (_, env) => {
  await using gateway = await startGatewayOver({ subgraph }, env);
  const headers = { tracestate: 'vendor=a1,other=b2', baggage: 'tenant=acme;note,plan=a%20b' };
  const traceparent = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';
  await gateway.data('{ a }', { headers: { traceparent, ...headers } });
  expect(subgraph.calls.at(-1).headers).toMatchObject(headers);
  await gateway.data('{ a }', { headers: { ...headers, baggage: `a=1,b=${'x'.repeat(9000)}` } });
  expect([subgraph.calls.at(-1).headers.tracestate, subgraph.calls.at(-1).headers.baggage]).toEqual([
    undefined,
    'a=1',
  ]);
});

test('an unknown sampler is a warning, and so is a collector that refuses spans, once', async () => {
  await using gateway = await startGatewayOver(
    { subgraph },
    { ...tracing, OTEL_TRACES_SAMPLER: 'jaeger_remote' },
  );
  const logged = async () => (await gateway.data('{ a }'), gateway.output());
  await expect.poll(logged).toMatch(/OTEL_TRACES_SAMPLER must be one of[^]*status 401/);
  status = 200;
  await expect.poll(logged).toContain('takes spans again');
  expect(gateway.output().match(/status 401/g)).toHaveLength(1);
});

const [traceId, spanId] = ['0af7651916cd43dd8448eb211c80319c', 'b7ad6b7169203331'];
const b3 = {
  single: { b3: `${traceId}-${spanId}-1` },
  multi: { 'x-b3-traceid': traceId, 'x-b3-spanid': spanId, 'x-b3-sampled': '1' },
};
const traceHeadersOf = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => /b3|^trace/.test(name)));

test('with tracing off, B3 headers are passed on, and a propagator that Orrery lacks is a warning', async () => {
  await using gateway = await startGatewayOver({ subgraph }, { OTEL_PROPAGATORS: 'B3, jaeger' });
  for (const headers of Object.values(b3)) {
    await gateway.data('{ a }', { headers: { ...headers, traceparent: `00-${traceId}-${spanId}-01` } });
    expect(traceHeadersOf(subgraph.calls.at(-1))).toEqual(headers);
  }
  await expect.poll(gateway.output).toMatch(/"warn".*OTEL_PROPAGATORS has \\"jaeger\\", which is ignored/);
});

test("with tracing on, a B3 trace goes on in the gateway's own span, in each format that is asked for", async () => {
  await using gateway = await startGatewayOver(
    { subgraph },
    { ...tracing, OTEL_PROPAGATORS: 'tracecontext,b3multi' },
  );
  await gateway.data('{ a }', { headers: b3.single });
  const sent = traceHeadersOf(subgraph.calls.at(-1));
  expect(sent['x-b3-spanid']).not.toBe(spanId);
  expect(sent).toEqual({
    ...b3.multi,
    'x-b3-spanid': expect.any(String),
    traceparent: `00-${traceId}-${String(sent['x-b3-spanid'])}-01`,
  });
});
