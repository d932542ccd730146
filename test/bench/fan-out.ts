// Subscribers on one gateway who share a token, and then with a token each: npm run bench:fan-out -- [SUBSCRIBERS] [EVENTS A SECOND].
// Linux only, since it reads /proc.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { graphqlClient, runSql } from '@orrery/testing';
import { decodeJwt, importJWK, SignJWT } from 'jose';
import { WebSocket } from 'ws';
import { cpuMs, percentile, residentMb, round } from './process-stats.ts';
import { createLab } from './processes.ts';

const [subscribers = 1000, eventsPerSecond = 5] = process.argv.slice(2).map(Number);
const [warmUp, events] = [20, 100];

await using lab = await createLab();
const graph = await lab.up('orrery');
const client = graphqlClient(graph.url);
const token = await client.signIn('jane_doe');
const [{ id }] = (await client.data('{ findArticles(limit: 1) { articles { id } } }')).findArticles.articles;
const query = `subscription { commentAdded(articleId: "${id}") { content author { name } article { headline } } }`;

/** Tokens of different users, as auth signs them. Signing each in would spend minutes on passwords. */
async function tokensOfOthers() {
  const [{ kid, private_jwk: jwk }] = await runSql(graph.databaseUrl('auth'), 'select * from signing_keys');
  const key = await importJWK(jwk, 'ES256');
  const sign = () =>
    new SignJWT({ ...decodeJwt<object>(token), sub: crypto.randomUUID() })
      .setProtectedHeader({ alg: 'ES256', kid })
      .sign(key);
  return Promise.all(Array.from({ length: subscribers }, sign));
}

// Plain sockets, so that the measuring process takes as little as it can of the machine.
async function subscribe(own, onNumber) {
  const socket = new WebSocket(graph.url.replace('http', 'ws'), 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${own}` } }));
  await once(socket, 'message');
  let expected = 0;
  socket.on('message', (message: Buffer) =>
    onNumber(Number(/"content":"(\d+)"/.exec(message.toString())?.[1]), expected++),
  );
  socket.send(JSON.stringify({ id: '1', type: 'subscribe', payload: { query } }));
  return socket;
}

const allCpuMs = () =>
  [graph.gateway, ...Object.values<any>(graph.subgraphs)].reduce(
    (sum, { pid }) => sum + cpuMs(pid),
    cpuMs(graph.postgres.pid),
  );

async function measure(tokens) {
  const [sentAt, delays, sockets] = [[], [], []];
  let outOfOrder = 0;
  const onNumber = (number, expected) => {
    if (number !== expected) outOfOrder++;
    if (number >= warmUp) delays.push(performance.now() - sentAt[number]);
  };
  while (sockets.length < subscribers)
    sockets.push(
      ...(await Promise.all(
        tokens.slice(sockets.length, sockets.length + 100).map((own) => subscribe(own, onNumber)),
      )),
    );
  await sleep(2000);

  const start = performance.now();
  let cpuBefore = 0;
  for (let number = 0; number < warmUp + events; number++) {
    await sleep(Math.max(0, start + (number * 1000) / eventsPerSecond - performance.now()));
    if (number === warmUp) cpuBefore = allCpuMs();
    sentAt.push(performance.now());
    await client.data(
      `mutation { createComment(input: { articleId: "${id}", content: "${number}" }) { id } }`,
      { token },
    );
  }
  for (let waited = 0; delays.length < subscribers * events && waited < 30_000; waited += 100)
    await sleep(100);

  const figures = {
    lost: subscribers * events - delays.length,
    outOfOrder,
    deliveryP50Ms: round(percentile(delays, 0.5), 0),
    deliveryP99Ms: round(percentile(delays, 0.99), 0),
    cpuMsPerEvent: round((allCpuMs() - cpuBefore) / events, 0),
    gatewayMb: round(residentMb(graph.gateway.pid), 0),
  };
  for (const socket of sockets) socket.terminate();
  await sleep(1000);
  return figures;
}

const oneToken = await measure(Array(subscribers).fill(token));
const tokenEach = await measure(await tokensOfOthers());
console.table({ oneToken, tokenEach });
console.log({
  subscribers,
  eventsPerSecond,
  tokenEachVsOne: round(tokenEach.cpuMsPerEvent / oneToken.cpuMsPerEvent),
});
