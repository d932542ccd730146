import { EventEmitter, on } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  codesOf,
  connectSocket,
  federation,
  runCli,
  startPlainSubgraph,
  supergraphOf,
  tempDir,
  transports,
} from '@orrery/testing';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { configured, gatewayOf } from './in-process.ts';

const link = federation('@key', '@policy', '@override');
const wire = new EventEmitter();
const seen = (_, __, { headers }) => `${headers['x-tenant']} ${headers.cookie}`;
const ours = await startPlainSubgraph(
  `${link} type Query { seen: String plan: String @policy(policies: [["staff"]]) side: String } type Subscription { ticks: String }`,
  {
    Query: { seen, plan: () => 'secret', side: () => 'old' },
    Subscription: { ticks: { subscribe: () => on(wire, 'tick'), resolve: seen } },
  },
);
const theirs = await startPlainSubgraph(
  `${link} type Query { rate: Int side: String @override(from: "ours", label: "trial") }`,
  {
    Query: { rate: () => 1, side: () => 'new' },
  },
);
const supergraph = await supergraphOf({ ours, theirs });
const app = 'https://app.example.com';
const gateway = await gatewayOf(supergraph, {
  ORRERY_CORS_ORIGINS: `*, ${app}`,
  ORRERY_LOG_LEVEL: 'silent',
  ...(await configured({
    subgraphs: {
      '*': {
        forwardHeaders: ['X-Tenant', 'cookie'],
        returnHeaders: ['Set-Cookie'],
        headers: { 'x-from': 'gateway' },
      },
      theirs: {
        forwardHeaders: [],
        forwardAuthorization: false,
        headers: { 'X-Key': 'k' },
        timeoutMs: 300,
        errors: 'all',
        extensions: true,
      },
    },
  })),
});
afterAll(() => Promise.all([gateway, ours, theirs].map((server) => server[Symbol.asyncDispose]())));
beforeEach(() => {
  wire.removeAllListeners();
  for (const subgraph of [ours, theirs]) Object.assign(subgraph, { misbehave: undefined }).calls.length = 0;
});

const withHeaders = (headers) => (response, proceed) =>
  response.setHeaders(new Map(Object.entries(headers))) && proceed();
const headers = { 'x-tenant': 'acme', cookie: 'a=1' };

test('each subgraph gets its own headers, and every cookie comes back', async () => {
  ours.misbehave = withHeaders({
    'set-cookie': ['a=2', 'b=3; Expires=Fri, 01 Jan 2100 00:00:00 GMT'],
    'x-inner': '1',
  });
  theirs.misbehave = withHeaders({ 'set-cookie': 'c=4' });
  const response = await gateway.request('{ seen rate }', { token: 't', headers });
  expect(ours.calls[0].headers).toMatchObject({ ...headers, authorization: 'Bearer t', 'x-from': 'gateway' });
  expect(theirs.calls[0].headers).toMatchObject({ 'x-key': 'k', 'x-from': 'gateway' });
  expect(['authorization', 'cookie', 'x-tenant'].filter((name) => name in theirs.calls[0].headers)).toEqual(
    [],
  );
  expect([response.headers.getSetCookie().length, response.headers.get('x-inner')]).toEqual([3, null]);
});

test('errors with no code, extensions and the deadline are by subgraph', async () => {
  const body = JSON.stringify({
    data: {},
    errors: [{ message: 'Why', extensions: { classification: 'X', stacktrace: [] } }],
    extensions: { took: 1 },
  });
  for (const subgraph of [ours, theirs]) subgraph.misbehave = (response) => response.end(body);
  const [masked, shown] = [await gateway.request('{ seen }'), await gateway.request('{ rate }')];
  expect([masked.errors[0].message, masked.extensions]).toEqual([
    'Something went wrong on our side.',
    undefined,
  ]);
  expect([shown.errors, shown.extensions]).toEqual([
    [
      {
        message: 'Why',
        extensions: { code: 'INTERNAL_SERVER_ERROR', classification: 'X', requestId: expect.any(String) },
      },
    ],
    { took: 1 },
  ]);
  for (const subgraph of [ours, theirs]) subgraph.misbehave = (_, proceed) => setTimeout(proceed, 600);
  expect(codesOf(await gateway.request('{ seen rate }'))).toEqual(['SUBGRAPH_UNAVAILABLE at rate']);
});

test("with errors: 'all', a refusal keeps its message", async () => {
  theirs.misbehave = (response) => response.writeHead(403).end('{"errors":[{"message":"Suspended"}]}');
  expect(await gateway.error('{ rate }')).toMatchObject({
    message: 'Suspended',
    extensions: { code: 'FORBIDDEN' },
  });
});

test('a forwarded header keeps an answer out of shared caches', async () => {
  ours.misbehave = withHeaders({ 'cache-control': 'max-age=60' });
  const get = async (own) =>
    (await fetch(`${gateway.url}?query={seen}`, { headers: { 'apollo-require-preflight': '1', ...own } }))
      .headers;
  const [plain, tenant] = [await get({}), await get({ 'x-tenant': 'acme' })];
  expect([plain.get('cache-control'), tenant.get('cache-control')]).toEqual([
    'public, max-age=60',
    'private, no-cache',
  ]);
  expect(plain.get('vary')).toContain('x-tenant, cookie');
});

test('subscribers share a stream only if their forwarded headers agree', async () => {
  const subscribers = ['a', 'b', 'a'].map((tenant) =>
    transports.WebSocket(gateway.url, 'subscription { ticks }', { headers: { 'x-tenant': tenant } }),
  );
  await Promise.all(subscribers.map(({ ready }) => ready));
  await expect.poll(() => wire.listenerCount('tick')).toBe(2);
  wire.emit('tick');
  await expect.poll(() => subscribers.map(({ events }) => events[0]?.data.ticks[0])).toEqual(['a', 'b', 'a']);
  for (const subscriber of subscribers) subscriber[Symbol.dispose]();
});

test.each([
  [app, 'acme a=1', 'true'],
  ['https://evil.example.com', 'acme undefined', null],
])('from %s a subgraph sees %j, by POST and on a socket', async (origin, expected, credentials) => {
  const options = { headers: { ...headers, origin } };
  const response = await gateway.request('{ seen }', options);
  using socket = connectSocket(gateway.url, options);
  const { value } = await socket.client.iterate({ query: '{ seen }' }).next();
  expect([response.data.seen, value.data.seen]).toEqual([expected, expected]);
  expect(response.headers.get('access-control-allow-credentials')).toBe(credentials);
});

test('a GET of an event stream, which any page can cause, carries no cookie', async () => {
  const response = await fetch(`${gateway.url}?query={seen}`, {
    headers: { ...headers, accept: 'text/event-stream' },
  });
  expect(await response.text()).toContain('acme undefined');
});

test.each(Object.entries(transports))('hooks run over HTTP and %s', async (_, subscribe) => {
  const results = [];
  const hooks = {
    onOperation: ({ operationName }) => operationName !== 'Banned' || 'Not that one.',
    onSubgraphRequest(request, visit) {
      if (visit.headers['x-plan'] === 'none')
        throw Object.assign(new Error('Pay first'), { extensions: { code: 'UNPAID' } });
      request.headers['X-Tenant'] = `${request.subgraph}/${visit.headers['x-plan']}`;
    },
    onResult: ({ data }, { kind }) => void results.push([kind, ...Object.keys(data)].join(' ')),
    decidePolicy: async (policy, visit) => visit.headers['x-plan'] === policy,
    decideOverride: (label, visit) => visit.headers['x-plan'] === label,
  };
  await using hooked = await gatewayOf(supergraph, await configured({ hooks }));
  const on_ = (plan) => ({ headers: { 'x-plan': plan } });

  expect(await hooked.data('{ seen plan side }', on_('staff'))).toEqual({
    seen: 'ours/staff undefined',
    plan: 'secret',
    side: 'old',
  });
  expect((await hooked.request('{ seen plan side }', on_('trial'))).data).toMatchObject({
    plan: null,
    side: 'new',
  });
  expect(codesOf(await hooked.request('{ seen }', on_('none')))).toEqual(['UNPAID at seen']);
  expect(await hooked.error('query Banned { seen }')).toMatchObject({
    message: 'Not that one.',
    extensions: { code: 'FORBIDDEN' },
  });

  using banned = subscribe(hooked.url, 'subscription Banned { ticks }');
  using unpaid = subscribe(hooked.url, 'subscription { ticks }', on_('none'));
  using first = subscribe(hooked.url, 'subscription { ticks }', on_('a'));
  using second = subscribe(hooked.url, 'subscription { ticks }', on_('b'));
  await expect.poll(() => wire.listenerCount('tick')).toBe(2);
  wire.emit('tick');
  await expect
    .poll(() => [first, second].map(({ events }) => events[0]?.data.ticks))
    .toEqual(['ours/a undefined', 'ours/b undefined']);
  await expect
    .poll(() => [banned, unpaid].map(({ ending }) => codesOf(ending ?? {})))
    .toEqual([['FORBIDDEN'], ['UNPAID']]);
  expect(results).toEqual(expect.arrayContaining(['query seen plan side', 'subscription ticks']));
});

test('in a CommonJS package the error names the ending that works, and that file is found', async () => {
  const cwd = await tempDir();
  const start = async () => (await runCli(['gateway', '--supergraph', gateway.file], { cwd })).stderr;
  await writeFile(join(cwd, 'package.json'), '{ "type": "commonjs" }');
  await writeFile(join(cwd, 'gateway.config.mts'), 'export default { unknown: true };');
  expect(await start()).toContain('gateway.config.mts is wrong');
  await writeFile(join(cwd, 'gateway.config.ts'), 'export default {};');
  expect(await start()).toContain('give it the ending .mts');
});

test('gateway.config.ts is found, and its faults are all named at start', async () => {
  const cwd = await tempDir();
  await writeFile(
    join(cwd, 'gateway.config.ts'),
    `const timeoutMs: string = '5s';
    export default { subgraphs: { a: { timeoutMs, forwardHeader: [], returnHeaders: ['Content-Length'], headers: { key: undefined } } } };`,
  );
  const { code, stderr } = await runCli(['gateway', '--supergraph', gateway.file], { cwd });
  expect(code).toBe(1);
  for (const fault of [
    'a.timeoutMs',
    '"forwardHeader"',
    "returnHeaders.0: is the gateway's own",
    'headers.key: must be text',
  ])
    expect(stderr).toContain(fault);
});
