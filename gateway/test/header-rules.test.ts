import { EventEmitter, on } from 'node:events';
import { codesOf, federation, startPlainSubgraph, supergraphOf, transports } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { checkConfig } from '../src/config/load-config.ts';
import { configured, gatewayOf } from './in-process.ts';
import { allOf, askInParts } from './parts.ts';
import { startProvider } from './providers.ts';

const wire = new EventEmitter();
const sdl = `${federation('@key')} type Query { card: String slow: String fails: Int } type Mutation { pay: Int } type Subscription { ticks: String }`;
const resolvers = (name) => ({
  Query: { card: () => '4111', slow: () => '4222', fails: () => Promise.reject(new Error('Inner')) },
  Mutation: { pay: () => 1 },
  Subscription: {
    ticks: {
      subscribe: () => on(wire, 'tick'),
      resolve: (_, __, { headers }) => `${name} ${headers['x-acme-plan']} ${headers['x-user']}`,
    },
  },
});
const [subgraph, streams, provider] = await Promise.all([
  startPlainSubgraph(sdl, resolvers('calls')),
  startPlainSubgraph(sdl, resolvers('streams')),
  startProvider(),
]);
const supergraph = await supergraphOf({ subgraph });
const gateway = await gatewayOf(
  supergraph,
  await configured({
    identity: { providers: [provider.described] },
    subgraphs: {
      '*': { claimHeaders: { 'X-User': 'sub', 'x-org': 'org.id', 'x-groups': 'groups' } },
      subgraph: {
        forwardHeaders: ['x-*', /^(c|a)/, 'x-user'],
        renameHeaders: { 'x-old': 'x-new', 'x-sneaky': 'x-org' },
        defaultHeaders: { 'x-acme-plan': 'free', 'x-org': 'none' },
        subscriptionUrl: streams.url.replace('http', 'ws'),
      },
    },
  }),
);
afterAll(() =>
  Promise.all([gateway, subgraph, streams, provider].map((each) => each[Symbol.asyncDispose]())),
);

async function sentFor(options) {
  await gateway.data('{ card }', options);
  const ours = Object.entries(subgraph.calls.at(-1).headers).filter(([name]) => /^(x[-_]|cookie)/.test(name));
  return Object.fromEntries(ours.filter(([name]) => !/request-id|forwarded-for/.test(name)));
}

test('headers are forwarded by pattern, renamed and given defaults, and a pattern takes no cookie and nothing of the gateway', async () => {
  expect(await sentFor({})).toEqual({ 'x-acme-plan': 'free', 'x-org': 'none' });
  const headers = {
    'x-acme-plan': 'gold',
    'x-old': '1',
    cookie: 'a=1',
    'x-orrery-service': 'me',
    'x-forwarded-host': 'a',
  };
  expect(await sentFor({ headers })).toEqual({ 'x-acme-plan': 'gold', 'x-new': '1', 'x-org': 'none' });
});

test("a header from a claim is the verified token's, under any spelling and by no other rule", async () => {
  const headers = {
    'x-user': 'root',
    x_user: 'root',
    'x-org': 'theirs',
    'x-sneaky': 'theirs',
    'x-groups': 'admins',
  };
  const forged = `${(await provider.sign({ org: { id: 'theirs' } })).slice(0, -4)}AAAA`;
  for (const token of [undefined, forged])
    expect(await sentFor({ headers, token })).toEqual({ 'x-acme-plan': 'free', 'x-org': 'none' });
  const token = await provider.sign({ sub: 'Zoé\r\nx-admin: 100%', org: { id: 7 }, groups: ['a,b', 'c'] });
  expect(await sentFor({ headers, token })).toEqual({
    'x-user': 'Zo%C3%A9%0D%0Ax-admin: 100%25',
    'x-org': '7',
    'x-groups': 'a%2Cb,c',
    'x-acme-plan': 'free',
  });
});

test.each(Object.entries(transports))(
  'over %s, a subscription goes to its own URL with the headers of the rules',
  async (_, subscribe) => {
    wire.removeAllListeners();
    using free = subscribe(gateway.url, 'subscription { ticks }', { headers: { 'x-user': 'root' } });
    using gold = subscribe(gateway.url, 'subscription { ticks }', { headers: { 'x-acme-plan': 'gold' } });
    using ada = subscribe(gateway.url, 'subscription { ticks }', {
      token: await provider.sign({ sub: 'ada' }),
    });
    await expect.poll(() => wire.listenerCount('tick')).toBe(3);
    wire.emit('tick');
    await expect
      .poll(() => [free, gold, ada].map(({ events }) => events[0]?.data.ticks))
      .toEqual(['streams free undefined', 'streams gold undefined', 'streams free ada']);
  },
);

test('transformResult changes results, errors, parts and events, each for its own client', async () => {
  const hooks = {
    async transformResult(result, _, { headers }) {
      if (headers['x-replace']) return { data: { card: 'replaced' } };
      for (const { data } of [result, ...(result.incremental ?? [])])
        for (const key of Object.keys(data ?? {})) data[key] &&= `${data[key]} for ${headers['x-name']}`;
      for (const error of result.errors ?? []) error.message = 'Sorry';
      return undefined;
    },
  };
  await using hooked = await gatewayOf(supergraph, {
    ORRERY_LOG_LEVEL: 'silent',
    ...(await configured({ hooks })),
  });
  const headers = { 'x-name': 'ada' };
  expect(await hooked.request('{ card fails }', { headers })).toMatchObject({
    data: { card: '4111 for ada' },
    errors: [{ message: 'Sorry', path: ['fails'] }],
  });
  expect(await hooked.data('{ card }', { headers: { 'x-replace': '1' } })).toEqual({ card: 'replaced' });
  expect(
    await allOf(askInParts(hooked.url, { query: '{ card ... @defer { slow } }' }, { headers })),
  ).toMatchObject([
    { data: { card: '4111 for ada' }, hasNext: true },
    { incremental: [{ data: { slow: '4222 for ada' } }], hasNext: false },
  ]);

  wire.removeAllListeners();
  const subscribers = [1, 2].map(() =>
    transports.WebSocket(hooked.url, 'subscription { ticks }', { headers }),
  );
  await Promise.all(subscribers.map(({ ready }) => ready));
  await expect.poll(() => wire.listenerCount('tick')).toBe(1);
  wire.emit('tick');
  await expect
    .poll(() => subscribers.map(({ events }) => events[0]?.data.ticks))
    .toEqual(subscribers.map(() => 'calls undefined undefined for ada'));
  for (const each of subscribers) each[Symbol.dispose]();
});

test.each([
  ['onOperation', ['INTERNAL_SERVER_ERROR']],
  ['onSubgraphRequest', ['INTERNAL_SERVER_ERROR at card']],
  ['transformResult', ['INTERNAL_SERVER_ERROR']],
])('past its deadline, %s fails its request, which gets no data', async (name, codes) => {
  const config = { hookTimeoutMs: 20, hooks: { [name]: () => new Promise(() => {}) } };
  const lines = [];
  await using hooked = await gatewayOf(supergraph, await configured(config), {
    write: (line) => lines.push(line),
  } as any);
  const response = await hooked.request('{ card }');
  expect([codesOf(response), response.data?.card ?? null]).toEqual([codes, null]);
  expect(lines.join()).toContain(`${name} took longer than hookTimeoutMs, 20 ms`);
});

test.each([
  [{ claimHeaders: { authorization: 'sub' } }, 'cannot come from a claim'],
  [{ forwardHeaders: ['host'] }, "is the gateway's own header"],
  [{ renameHeaders: { a: 'content-length' } }, "is the gateway's own header"],
  [{ defaultHeaders: { a: 'b\nc' } }, 'must fit in a header'],
  [{ subscriptionUrl: 'localhost:1' }, 'must be a ws, wss, http or https URL'],
  [{ tls: { ca: 'missing.pem' } }, 'tls.ca: is neither PEM nor a file'],
  [{ tls: { ca: '-----BEGIN nothing' } }, 'tls: cannot be used'],
])('%j stops the start', (options, reason) => {
  expect(() => checkConfig({ subgraphs: { a: options } }, 'It')).toThrow(reason);
});
