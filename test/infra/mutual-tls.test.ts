import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import {
  codesOf,
  federation,
  graphqlClient,
  startGatewayOver,
  startPlainSubgraph,
  startProcess,
  transports,
} from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { certify } from './certify.ts';
import { ownFolder } from './programs.ts';

const folder = await ownFolder();
for (const name of ['ca', 'other-ca']) certify(folder, name);
const signedBy = (ca) => ['-CA', `${ca}.crt`, '-CAkey', `${ca}.key`];
certify(folder, 'server', ...signedBy('ca'), '-addext', 'subjectAltName=DNS:localhost');
certify(folder, 'gateway', ...signedBy('ca'));
certify(folder, 'stranger', ...signedBy('other-ca'));
const [path, pem] = [(file) => join(folder, file), (file) => readFileSync(join(folder, file), 'utf8')];

const subgraph = await startPlainSubgraph(
  `${federation('@key')} type Query { a: Int } type Subscription { b: Int }`,
  {
    Query: { a: () => 1 },
    Subscription: {
      b: {
        subscribe: async function* () {
          yield { b: 2 };
        },
      },
    },
  },
);
// As a service mesh's sidecar does, it ends TLS in front of the subgraph.
const sidecar = createServer(
  { key: pem('server.key'), cert: pem('server.crt'), ca: pem('ca.crt'), requestCert: true },
  (socket) => {
    const inner = connect(Number(new URL(subgraph.url).port), '127.0.0.1');
    for (const [from, to] of [
      [socket, inner],
      [inner, socket],
    ])
      from.on('error', () => to.destroy()).pipe(to);
  },
).listen(0, '127.0.0.1');
await once(sidecar, 'listening');
const url = `https://localhost:${Object(sidecar.address()).port}/graphql`;
afterAll(() => (sidecar.close(), subgraph[Symbol.asyncDispose]()));

function configWith(tls) {
  const file = path(`${crypto.randomUUID()}.mjs`);
  writeFileSync(file, `export default ${JSON.stringify({ subgraphs: { vault: { tls } } })};`);
  return { ORRERY_GATEWAY_CONFIG: file };
}

test("with its certificate, the gateway reads a subgraph's schema, calls it and subscribes", async () => {
  writeFileSync(path('supergraph.yaml'), `subgraphs: { vault: { schema: { subgraph_url: "${url}" } } }`);
  const env = configWith({ cert: path('gateway.crt'), key: pem('gateway.key'), ca: path('ca.crt') });
  const gateway = await startProcess(['gateway', '--supergraph', path('supergraph.yaml')], { env });
  try {
    expect(await graphqlClient(gateway.url).data('{ a }')).toEqual({ a: 1 });
    using subscriber = transports.WebSocket(gateway.url, 'subscription { b }');
    await expect.poll(() => subscriber.events[0]?.data).toEqual({ b: 2 });
  } finally {
    await gateway.stop();
  }
});

test.each([
  ['no certificate', { ca: path('ca.crt') }],
  ["another CA's certificate", { cert: path('stranger.crt'), key: path('stranger.key'), ca: path('ca.crt') }],
  [
    'no trust in the subgraph',
    { cert: path('gateway.crt'), key: path('gateway.key'), ca: path('other-ca.crt') },
  ],
])('with %s, the subgraph gets no call', async (_, tls) => {
  subgraph.calls.length = 0;
  await using gateway = await startGatewayOver({ vault: { url, sdl: subgraph.sdl } }, configWith(tls));
  expect([codesOf(await gateway.request('{ a }')), subgraph.calls]).toEqual([
    ['SUBGRAPH_UNAVAILABLE at a'],
    [],
  ]);
});
