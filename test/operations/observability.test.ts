import { readFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { graphqlClient, startGraph, startHttpServer, transports } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { parse } from 'yaml';

const spans = [];
const collector = await startHttpServer(async (request, response) => {
  for (const { resource, scopeSpans } of (await json(request)).resourceSpans) {
    const service = resource.attributes.find(({ key }) => key === 'service.name').value.stringValue;
    spans.push(...scopeSpans.flatMap((scope) => scope.spans.map((span) => ({ service, ...span }))));
  }
  response.setHeader('content-type', 'application/json').end('{}');
});
const env = {
  OTEL_EXPORTER_OTLP_ENDPOINT: collector.origin,
  OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
  OTEL_BSP_SCHEDULE_DELAY: '100',
};
const graph = await startGraph({ env: { ...env, ORRERY_RATE_LIMIT: 'off', ORRERY_LOG_LEVEL: 'trace' } });
afterAll(() => graph.stop().then(() => collector[Symbol.asyncDispose]()));
const client = graphqlClient(graph.url);
const { gateway, subgraphs } = await graph.status();

const scrape = async ({ adminUrl }) => (await fetch(`${adminUrl}/metrics`)).text();
const logLines = () =>
  graph
    .output()
    .split('\n')
    .filter((line) => /^\{.*\}$/.test(line))
    .map((line) => JSON.parse(line));
const read = (path) => readFileSync(new URL(`../../infra/observability/${path}`, import.meta.url), 'utf8');

test('a request has one log line in each service under its id, and no log or span has a secret', async () => {
  const signUp =
    'mutation { signUp(data: { username: "spied", password: "hunter2-hunter2", email: "s@example.com" }) { token refreshToken } }';
  const { token, refreshToken } = (await client.data(signUp)).signUp;
  await client.request(signUp);
  await client.request('mutation ($data: SignInData!) { signIn(data: $data) { token } }', {
    variables: { data: { password: 'hunter2-hunter2' } },
  });
  const write =
    'mutation Write { createArticle(input: { headline: "H", content: "C", planetIds: [3] }) { author { name } } }';
  await client.data(write, { token, headers: { 'x-request-id': 'follow-me' } });

  const followed = () => logLines().filter(({ requestId }) => requestId === 'follow-me');
  await expect
    .poll(() =>
      followed()
        .map(({ name }) => name)
        .toSorted(),
    )
    .toEqual(['articles', 'auth', 'gateway', 'planets']);
  expect(followed().find(({ name }) => name === 'gateway')).toMatchObject({
    level: 'info',
    msg: 'request',
    operation: 'Write',
    status: 200,
  });
  await expect.poll(() => JSON.stringify(spans)).toContain('follow-me');
  for (const secret of ['hunter2', token.split('.')[2], refreshToken])
    expect(graph.output() + JSON.stringify(spans)).not.toContain(secret);
});

test("a trace goes on from the caller's span through the gateway and a subgraph to its SQL", async () => {
  const [traceId, parentId] = ['0af7651916cd43dd8448eb211c80319c', 'b7ad6b7169203331'];
  await client.data('{ planet(id: 3) { name } }', {
    headers: { traceparent: `00-${traceId}-${parentId}-01` },
  });
  function chain(id) {
    const child = spans.find((span) => span.traceId === traceId && span.parentSpanId === id);
    return child ? [`${child.service}: ${child.name}`, ...chain(child.spanId)] : [];
  }
  await expect
    .poll(() => chain(parentId))
    .toEqual([
      'orrery-gateway: POST /graphql',
      'orrery-gateway: subgraph planets',
      'orrery-planets: POST /graphql',
      'orrery-planets: SQL',
    ]);
});

test('metrics are on the admin port only, and follow subscriptions and event lag', async () => {
  expect((await fetch(new URL('/metrics', graph.url))).status).toBe(404);
  const counts = async () =>
    Array.from((await scrape(gateway)).matchAll(/^orrery_subscriptions\{.*\} (\d+)/gm), ([, count]) => count);
  {
    using _one = transports.SSE(graph.url, 'subscription { latestPlanet { id } }');
    using _two = transports.WebSocket(graph.url, 'subscription { latestPlanet { id } }');
    await expect.poll(counts).toEqual(['2', '1']);
  }
  await expect.poll(counts).toEqual(['0', '0']);

  const lag = async () =>
    Number(
      /^orrery_event_lag_seconds\{entity="Planet".*\} (\S+)/m.exec(await scrape(subgraphs.satellites))?.[1],
    );
  await expect.poll(lag).toBe(0);
  process.kill(Number(subgraphs.planets.pid), 'SIGKILL');
  await expect.poll(lag).toBeGreaterThan(0);
  await expect.poll(lag).toBe(0);
});

test('series stay bounded whatever names clients send', async () => {
  for (let n = 0; n < 150; n++) await client.data(`query Name${n} { __typename }`);
  const names = new Set(
    Array.from((await scrape(gateway)).matchAll(/operation="(\w+)"/g), ([, name]) => name),
  );
  expect([names.size, names.has('other')]).toEqual([101, true]);
});

test('the manual says what to do about each alert', () => {
  const rules = parse(read('alerts.yml')).groups.flatMap((group) => group.rules);
  const guide = readFileSync(new URL('../../docs/operators/monitoring.md', import.meta.url), 'utf8');
  expect(rules.map(({ alert }) => alert).filter((alert) => !guide.includes(`\`${alert}\``))).toEqual([]);
});
