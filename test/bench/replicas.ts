// What a second replica of the gateway, or of a subgraph, costs and shares: npm run bench:replicas
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePorts, graphqlClient, runSql } from '@orrery/testing';
import { busyMix } from './busy.ts';
import { openConnection } from './connection.ts';
import { drive, send } from './load.ts';
import { cpuMs, residentMb, round } from './process-stats.ts';
import { createLab } from './processes.ts';
import { seed } from './seed.ts';

const [perSecond, seconds, clients] = [160, 15, 16];

await using lab = await createLab();
const first = await lab.up('graph');
await seed(first, 0.1);
await runSql(first.databaseUrl('auth'), "alter system set shared_preload_libraries = 'pg_stat_statements'");
await first.stop();
const graph = await lab.up('graph');
const sql = (statement) => runSql(graph.databaseUrl('planets'), statement);
await sql('create extension pg_stat_statements');
const tokens = [];
for (let number = 1; number <= 21; number++)
  tokens.push(await graphqlClient(graph.url).signIn(`user${number}`));

/** Another process with the same command and settings, on other ports. */
async function replicaOf(name, { pid }, settings = {}) {
  const [port, read] = [
    await freePorts(),
    (file) => readFileSync(`/proc/${pid}/${file}`, 'utf8').split('\0').filter(Boolean),
  ];
  const env = Object.fromEntries(read('environ').map((entry) => entry.split(/=(.*)/s, 2)));
  Object.assign(env, settings, {
    ORRERY_PORT: String(port),
    ORRERY_ADMIN_PORT: String(port + 19),
    NODE_CHANNEL_FD: undefined,
    NODE_CHANNEL_SERIALIZATION_MODE: undefined,
  });
  const args = read('cmdline')
    .slice(1)
    .filter((arg) => arg !== '--when-told');
  const isUp = (log) => /"msg":"(ready|supergraph loaded)"/.test(log);
  return lab.start(name, args, { url: `http://127.0.0.1:${port}/graphql`, env, isUp });
}

/** Each new connection goes to the next replica. */
async function balance(replicas) {
  let turn = 0;
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({
      port: Number(new URL(replicas[turn++ % replicas.length].url).port),
      host: '127.0.0.1',
      noDelay: true,
    });
    for (const socket of [client, upstream])
      socket.on('error', () => (client.destroy(), upstream.destroy())).unref();
    client.pipe(upstream).pipe(client);
  }).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}/graphql`;
}

/** The busy mix at one rate, whatever the number of gateways. */
async function steadyLoad(gateways) {
  const [request, start] = [await busyMix(graph, tokens), performance.now()];
  await Promise.all(
    Array.from({ length: clients }, async (_, client) => {
      using connection = openConnection(gateways[client % gateways.length].url);
      for (let number = client; number < perSecond * seconds; number += clients) {
        await sleep(Math.max(start + (1000 * number) / perSecond - performance.now(), 0));
        if ((await send(connection, request())).failed) throw new Error('A request failed');
      }
    }),
  );
}

/** By what it is for, a pattern of the statement. */
const statements = {
  revalidations: `datname = 'orrery_articles' and query like 'select * from "orrery_changes%'`,
  pageReads: `datname = 'orrery_articles' and query like '%"headline"%offset%'`,
  relays: `datname = 'orrery_articles' and query like '%set position = position%'`,
  logReads: `datname = 'orrery_articles' and query like '%from event_log%where position >=%'`,
  revocationPolls: `datname = 'orrery_auth' and query like 'with now (oldest, server)%'`,
};

async function measure(pids, action) {
  await sql('select pg_stat_statements_reset()');
  const cpu = () => pids.reduce((sum, pid) => sum + cpuMs(pid), 0);
  const [before, start] = [cpu(), performance.now()];
  await action();
  const [usedMs, elapsedS] = [cpu() - before, (performance.now() - start) / 1000];
  const figures = { cpuMsPerS: round(usedMs / elapsedS, 0) };
  for (const [name, condition] of Object.entries(statements)) {
    const [{ calls }] = await sql(
      `select coalesce(sum(calls), 0)::int as calls from pg_stat_statements join pg_database on oid = dbid where ${condition}`,
    );
    figures[`${name}PerS`] = round(Number(calls) / elapsedS, 1);
  }
  const [connections] = await sql(`
    select count(*)::int as connections, (count(*) filter (where application_name like '%listener'))::int as listeners
    from pg_stat_activity where datname = 'orrery_articles' and backend_type = 'client backend'`);
  return { ...figures, ...connections };
}

const results = {};
async function run(name, gateways, added?) {
  const pids = [
    graph.postgres,
    ...Object.values(graph.subgraphs),
    ...new Set([...gateways, added ?? gateways[0]]),
  ].map(({ pid }: any) => pid);
  for (const { url } of gateways) await drive(url, await busyMix(graph, tokens), { requests: 3000 });
  results[`${name}, ${perSecond} a second`] = await measure(pids, () => steadyLoad(gateways));
  results[`${name}, idle`] = {
    ...(await measure(pids, () => sleep(5000))),
    addedMb: added && round(residentMb(added.pid), 0),
  };
}

await run('one of each', [graph.gateway]);
const gateway = await replicaOf('second gateway', graph.gateway);
await run('two gateways', [graph.gateway, gateway], gateway);
await gateway.stop();

const articles = await replicaOf('second articles', graph.subgraphs.articles);
const supergraph = join(lab.directory, 'balanced.graphql');
writeFileSync(
  supergraph,
  readFileSync(join(graph.dataDir, 'supergraph.graphql'), 'utf8').replace(
    graph.subgraphs.articles.url,
    await balance([graph.subgraphs.articles, articles]),
  ),
);
// In the place of the first gateway, which is stopped so that its polls do not count.
const balanced = await replicaOf('balanced gateway', graph.gateway, { ORRERY_SUPERGRAPH: supergraph });
process.kill(graph.gateway.pid, 'SIGSTOP');
await run('two of articles', [balanced], articles).finally(() => process.kill(graph.gateway.pid, 'SIGCONT'));
console.table(results);
