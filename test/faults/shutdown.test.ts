import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  createDatabase,
  createTokenIssuer,
  graphqlClient,
  startGatewayOver,
  startHttpServer,
  startLoad,
  startProcess,
} from '@orrery/testing';
import { Client } from 'undici';
import { afterAll, expect, test } from 'vitest';

const stack = new AsyncDisposableStack();
afterAll(() => stack.disposeAsync());
const issuer = await createTokenIssuer();
const admin = await issuer.user('ADMIN');
const keys = stack.use(
  await startHttpServer((_, response) => response.end(JSON.stringify(issuer.publicKeys))),
);
const env = {
  PLANETS_DATABASE_URL: (await createDatabase('planets')).url,
  ORRERY_DEMO_DATA: 'on',
  ORRERY_JWKS_URL: keys.origin,
  ORRERY_RATE_LIMIT: 'off',
};
const startReplica = async () =>
  stack.adopt(await startProcess(['serve', 'planets'], { env }), ({ stop }) => stop());
let replica = await startReplica();

/** New connections go to the current replica. What a client sends waits for `transit`, as on a network. */
let transit = (): Promise<unknown> => sleep(5);
const network = createServer({ allowHalfOpen: true }, (client) => {
  const server = connect({ port: replica.port, host: '127.0.0.1', allowHalfOpen: true });
  let sent = Promise.resolve();
  const send = (action) => (sent = Promise.all([sent, transit()]).then(action));
  client.on('data', (chunk) => void send(() => server.write(chunk))).on('error', () => server.destroy());
  client.on('end', () => void send(() => server.end()));
  server.on('error', () => client.destroy()).pipe(client);
});
await once(network.listen(0, '127.0.0.1'), 'listening');
stack.defer(() => void network.close());
const url = `http://127.0.0.1:${(network.address() as any).port}/graphql`;
const sdl = (await graphqlClient(url).data('{ _service { sdl } }'))._service.sdl;
const gateway = stack.use(
  await startGatewayOver(
    { planets: { url, sdl } },
    { ORRERY_JWKS_URL: keys.origin, ORRERY_RATE_LIMIT: 'off' },
  ),
);
const write = (client, id) => () =>
  client.request(`mutation { updatePlanet(id: ${id}, input: { type: GAS_GIANT }) { id } }`, admin);

/** In a pool that writers share, a spare connection can be idle for over a second, and then rightly gets the 408. */
function clientWithOneConnection() {
  const connection = stack.adopt(new Client(new URL(url).origin), (client) => client.destroy());
  return {
    async request(query, { token }) {
      const { statusCode, body } = await connection.request({
        method: 'POST',
        path: '/graphql',
        headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
        body: JSON.stringify({ query }),
      });
      const text = await body.text();
      if (statusCode !== 200) throw new Error(`Status ${statusCode}: ${text}`);
      return JSON.parse(text);
    },
  };
}

async function replace() {
  const before = replica;
  replica = await startReplica();
  expect((await before.stop()).code).toBe(0);
}

test(
  'at the default delay no write fails over eight SIGTERMs, on connections in use by clients that never repeat one',
  { timeout: 180_000 },
  async () => {
    // Slower than the delay, so that connections are idle when it ends.
    const paced = (send, id) => () => sleep(40 * id).then(send);
    const load = startLoad(
      ...[1, 2, 3, 4, 5, 6, 7, 8].map((id) => paced(write(clientWithOneConnection(), id), id)),
    );
    transit = () => sleep(150);
    for (let round = 0; round < 8; round++) {
      await load.progress(20);
      await replace();
    }
    expect(await load.stop()).toEqual([]);
  },
);

test("a gateway's write that is on its way as an idle connection closes goes to another replica", async () => {
  transit = async () => {};
  const before = replica;
  await write(gateway, 1)();
  replica = await startReplica();
  transit = () => before.exited;
  const writing = write(gateway, 1)();
  await before.stop();
  expect(await writing).toMatchObject({ data: { updatePlanet: { id: '1' } } });
});
