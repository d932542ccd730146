import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import {
  codesOf,
  createDatabase,
  freePorts,
  graphqlClient,
  startProcess,
  testServiceSecret,
  transports,
} from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';

const stack = new AsyncDisposableStack();
afterAll(() => stack.disposeAsync());
const names = ['auth', 'planets', 'satellites', 'articles', 'comments'];
const first = await freePorts();
const redisPort = first + names.length;
const replicas = Object.fromEntries(names.map((name) => [name, []]));
const shared = Object.fromEntries(
  names.map((name, index) => [`${name.toUpperCase()}_URL`, `http://127.0.0.1:${first + index}/graphql`]),
);

/** What a Kubernetes Service does: each new connection goes to the next replica that is ready. */
function balance(name, port) {
  let turn = 0;
  const server = createServer((client) => {
    const replica = replicas[name][turn++ % replicas[name].length];
    const upstream = replica ? connect(replica.port, '127.0.0.1') : client.destroy();
    for (const socket of [client, upstream])
      socket.on('error', () => {}).on('close', () => [client, upstream].map((each) => each.destroy()));
    if (replica) client.pipe(upstream).pipe(client);
  });
  stack.defer(() => void server.close());
  server.listen(port, '127.0.0.1');
}

async function start(args, env) {
  return stack.adopt(
    await startProcess(args, { env: { ...shared, ORRERY_LOG_LEVEL: 'warn', ...env } }),
    (running) => running.stop(),
  );
}

function startRedis() {
  const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(redisPort), '--save', ''], {
    stdio: 'ignore',
  });
  const exited = once(redis, 'exit');
  const stop = async () => void (redis.kill('SIGKILL'), await exited);
  stack.defer(stop);
  return stop;
}

const stopRedis = startRedis();
await Promise.all(
  names.map(async (name, index) => {
    balance(name, first + index);
    const { url } = stack.adopt(await createDatabase(name), (database) => database.drop());
    const env = {
      [`${name.toUpperCase()}_DATABASE_URL`]: url,
      ORRERY_DEMO_DATA: 'on',
      ORRERY_SERVICE_SECRET: testServiceSecret,
    };
    replicas[name] = await Promise.all([start(['serve', name], env), start(['serve', name], env)]);
  }),
);
const gatewayEnv = {
  ORRERY_REDIS_URL: `redis://127.0.0.1:${redisPort}`,
  ORRERY_RATE_LIMIT: '40',
  ORRERY_TRUSTED_PROXIES: 'loopback',
};
const gateways = await Promise.all([start(['gateway'], gatewayEnv), start(['gateway'], gatewayEnv)]);
const clients = gateways.map(({ url }) => graphqlClient(url));

test('two gateways and two replicas of each subgraph act as one graph, also when a replica of each is killed', async () => {
  const token = await clients[0].signIn('john_doe');
  const { createArticle } = await clients[1].data(
    'mutation { createArticle(input: { headline: "H", content: "C", planetIds: [4] }) { id } }',
    { token },
  );
  using subscriber = transports.SSE(
    gateways[0].url,
    `subscription { commentAdded(articleId: "${createArticle.id}") { content } }`,
  );
  await subscriber.ready;
  async function comment(client, content) {
    const mutation = `mutation { createComment(input: { id: "${crypto.randomUUID()}", articleId: "${createArticle.id}", content: "${content}" }) { id } }`;
    await expect
      .poll(async () => codesOf(await client.request(mutation, { token })), { interval: 500 })
      .toEqual([]);
  }

  await comment(clients[1], 'before');
  const killed = names.map((name) => replicas[name].shift());
  for (const replica of killed) replica.kill('SIGKILL');
  await Promise.all(killed.map(({ exited }) => exited));
  await comment(clients[0], 'after');
  await expect
    .poll(() => subscriber.events.map(({ data }) => data.commentAdded.content))
    .toEqual(['before', 'after']);

  await clients[0].data('mutation { deletePlanet(id: 4) }', { token });
  const totals = async () =>
    Object.values(
      (await clients[1].data('{ totals { users planets satellites articles comments } }')).totals,
    );
  await expect.poll(totals, { interval: 500 }).toEqual([2, 7, 12, 13, 10]);
});

test('replicas share a rate limit through Redis, and each keeps its own while Redis is down', async () => {
  const fallingBack = () =>
    Promise.all(
      gateways.map(
        async ({ adminUrl }) =>
          /^orrery_rate_limit_fallback\S* (\d)/m.exec(await (await fetch(`${adminUrl}/metrics`)).text())?.[1],
      ),
    );
  async function admitted(address, count) {
    const statuses = [];
    for (let n = 0; n < count; n++)
      statuses.push(
        (await clients[n % 2].request('{ __typename }', { headers: { 'x-forwarded-for': address } })).status,
      );
    return statuses.filter((status) => status === 200).length;
  }
  const recovered = async () => (await admitted('203.0.113.9', 2), fallingBack());

  await expect.poll(recovered).toEqual(['0', '0']);
  expect(await admitted('203.0.113.1', 100)).toBe(40);
  await stopRedis();
  expect(await admitted('203.0.113.2', 100)).toBe(80);
  expect(await fallingBack()).toEqual(['1', '1']);
  startRedis();
  await expect.poll(recovered).toEqual(['0', '0']);
  expect(await admitted('203.0.113.3', 100)).toBe(40);
});
