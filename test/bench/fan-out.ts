// 5,000 subscribers on one gateway, at 5 events a second. Linux only, since it reads /proc.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { graphqlClient, runSql } from '@orrery/testing';
import { WebSocket } from 'ws';
import { cpuMs, percentile, residentMb, round } from './process-stats.ts';
import { createLab } from './processes.ts';

const subscribers = 5000;
const events = 150;
const intervalMs = 200;

await using lab = await createLab();
const graph = await lab.up('orrery');
const client = graphqlClient(graph.url);
const token = await client.signIn('jane_doe');
const [{ id }] = (await client.data('{ findArticles(limit: 1) { articles { id } } }')).findArticles.articles;
const query = `subscription { commentAdded(articleId: "${id}") { content author { name } article { headline } } }`;
const { pid } = graph.gateway;
const sentAt = [];
const delays = [];
let outOfOrder = 0;

// Plain sockets, so that the measuring process takes as little as it can of the machine.
async function subscribe() {
  const socket = new WebSocket(graph.url.replace('http', 'ws'), 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send('{"type":"connection_init"}');
  await once(socket, 'message');
  let expected = 0;
  socket.on('message', (message: Buffer) => {
    const number = Number(/"content":"(\d+)"/.exec(message.toString())?.[1]);
    if (number !== expected++) outOfOrder++;
    delays.push(performance.now() - sentAt[number]);
  });
  socket.send(JSON.stringify({ id: '1', type: 'subscribe', payload: { query } }));
  return socket;
}

const idleMb = residentMb(pid);
const sockets = [];
while (sockets.length < subscribers)
  sockets.push(...(await Promise.all(Array.from({ length: 100 }, subscribe))));
await sleep(2000);

const [start, cpuBefore] = [performance.now(), cpuMs(pid)];
for (let number = 0; number < events; number++) {
  await sleep(Math.max(0, start + number * intervalMs - performance.now()));
  sentAt.push(performance.now());
  await client.data(
    `mutation { createComment(input: { articleId: "${id}", content: "${number}" }) { id } }`,
    { token },
  );
}
const eventsPerSecond = (events * 1000) / (performance.now() - start + intervalMs);
for (let waited = 0; delays.length < subscribers * events && waited < 30_000; waited += 100) await sleep(100);

const listeners = await runSql(
  graph.databaseUrl('auth'),
  "select datname, count(*)::int from pg_stat_activity where application_name like '%listener' group by 1 order by 1",
);
console.log({
  subscribers,
  eventsPerSecond: round(eventsPerSecond, 1),
  lost: subscribers * events - delays.length,
  outOfOrder,
  deliveryP50Ms: round(percentile(delays, 0.5), 0),
  deliveryP99Ms: round(percentile(delays, 0.99), 0),
  gatewayCpuMsPerEvent: round((cpuMs(pid) - cpuBefore) / events, 0),
  gatewayMb: round(residentMb(pid), 0),
  kbPerSubscriber: round(((residentMb(pid) - idleMb) * 1024) / subscribers, 1),
  listeners: Object.fromEntries(listeners.map(({ datname, count }) => [datname, count])),
});
for (const socket of sockets) socket.terminate();
