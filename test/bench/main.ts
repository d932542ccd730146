// Orrery beside its peers: npm run bench -- [--quick] [--json FILE] [--chart FILE]. Linux only, since it reads /proc.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { graphqlClient } from '@orrery/testing';
import { busyMix } from './busy.ts';
import { chart } from './chart.ts';
import { checkSameAnswers, compare, printTable } from './compare.ts';
import { hasOnlyLoopback, restartIsolated } from './isolate.ts';
import { connections, drive } from './load.ts';
import { installGrafbase } from './peers/grafbase.ts';
import { installHive } from './peers/hive.ts';
import { round } from './process-stats.ts';
import { createLab } from './processes.ts';
import { seed } from './seed.ts';
import { stackOf, startPeers } from './stacks.ts';
import { workloads } from './workloads.ts';

const { values: options } = parseArgs({
  options: { quick: { type: 'boolean' }, json: { type: 'string' }, chart: { type: 'string' } },
});
const [hive, installedGrafbase] = [installHive(), installGrafbase()];
// Grafbase calls its maker's servers, so it runs only where it cannot reach them.
restartIsolated();
const grafbase = hasOnlyLoopback() ? installedGrafbase : undefined;
if (!grafbase) console.log('Skipping Grafbase, which needs x64 and a network namespace (unshare and ip).');

// Node takes some 4,000 requests to optimise a path, so each stack is warmed by count, however long that takes it.
const method = options.quick
  ? {
      scale: 0.1,
      warmUp: { catalogue: 1000, feed: 4000, busy: 3000, once: 4000, writes: 1000 },
      rounds: { catalogue: 3, feed: 9, busy: 8, once: 6, writes: 6 },
      roundS: 1,
    }
  : {
      scale: 1,
      warmUp: { catalogue: 4000, feed: 8000, busy: 6000, once: 8000, writes: 2000 },
      rounds: { catalogue: 6, feed: 12, busy: 12, once: 12, writes: 12 },
      roundS: 1.5,
    };
const ours = ['orreryCached', 'orreryUncached'];
const entrants = {
  catalogue: [...ours, 'stock'],
  feed: [...ours, 'stock', 'stockGateway', 'hive', ...(grafbase ? ['native'] : []), 'floor'],
  busy: [...ours, 'stock', 'hiveCached'],
  once: ours,
  writes: ours,
};

await using lab = await createLab();
console.error('Seeding');
const seeded = await lab.up('seeded', { ORRERY_CACHE: 'off' });
const data = await seed(seeded, method.scale);
await seeded.stop();

/** On a copy of the data, so that the cache's triggers slow no other stack's writes. */
function startOrrery(name, cache) {
  execFileSync('cp', ['-a', seeded.dataDir, join(lab.directory, name)]);
  return lab.up(name, { ORRERY_ACCESS_TOKEN_TTL_S: '7200', ORRERY_CACHE: cache });
}

const graph = await startOrrery('cached', 'on');
const uncached = await startOrrery('uncached', 'off');
console.error('Starting the peers');
const all = {
  orreryCached: stackOf(graph),
  orreryUncached: stackOf(uncached),
  // A graph of their own, so that they warm no subgraph of Orrery's.
  ...(await startPeers(lab, await startOrrery('behind the peers', 'off'), { hive, grafbase })),
};
const tokens = [];
for (let number = 1; number <= 21; number++)
  tokens.push(await graphqlClient(graph.url).signIn(`user${number}`));

const requests = workloads(tokens);
const results = {};
for (const [name, names] of Object.entries(entrants)) {
  // So far the cache has spared one graph's subgraphs most calls, and Node has optimised less of their code. These start level.
  if (name === 'once') {
    await Promise.all([graph.stop(), uncached.stop()]);
    all.orreryCached = stackOf(await startOrrery('cached again', 'on'));
    all.orreryUncached = stackOf(await startOrrery('uncached again', 'off'));
  }
  console.error(`Warming up for: ${name}`);
  const stacks = Object.fromEntries(names.map((each) => [each, all[each]]));
  const workload = (stack) => (name === 'busy' ? busyMix(stack, tokens) : requests[name]);
  if (name !== 'once') await checkSameAnswers(stacks, name === 'busy' ? requests.mix : requests[name]);
  for (const stack of Object.values(stacks))
    await drive(stack.url, await workload(stack), { requests: method.warmUp[name] });
  results[name] = await compare(stacks, workload, { ...method, rounds: method.rounds[name] });
  // Reading every answer would slow the load, so stale ones are counted in a turn of their own.
  for (const [each, stack] of name === 'busy' ? Object.entries(stacks) : []) {
    const counts = { reads: 0, stale: 0 };
    await drive(stack.url, await busyMix(stack, tokens, counts), { seconds: 4 * method.roundS });
    Object.assign(results[name][each], { checkedReads: counts.reads, staleAnswers: counts.stale });
  }
  printTable(name, results[name]);
}

const speed = (name, one, other) =>
  round(results[name][one].requestsPerSecond / results[name][other].requestsPerSecond);
const gatewayCpu = (peer) =>
  round(results.feed[peer].cpuMsPerRequest.gateway / results.feed.orreryUncached.cpuMsPerRequest.gateway);
const ratios = {
  readsVsStock: speed('feed', 'orreryCached', 'stock'),
  busyVsStock: speed('busy', 'orreryCached', 'stock'),
  endToEndVsStock: speed('feed', 'orreryUncached', 'stock'),
  gatewayCpuVsStock: gatewayCpu('stockGateway'),
  gatewayCpuVsHive: gatewayCpu('hive'),
  gatewayCpuVsNative: grafbase ? gatewayCpu('native') : 'skipped',
  onceVsUncached: speed('once', 'orreryCached', 'orreryUncached'),
  writesVsUncached: speed('writes', 'orreryCached', 'orreryUncached'),
};
const upReadyS = round(graph.readyMs / 1000, 1);
console.log({ ratios, upReadyS });

const machine = { cpu: cpus()[0].model, cores: availableParallelism(), node: process.version };
if (options.json)
  writeFileSync(
    options.json,
    `${JSON.stringify({ machine, method: { ...method, connections }, data, ratios, upReadyS, results }, null, 2)}\n`,
  );
if (options.chart) writeFileSync(options.chart, chart(results));
const hasErrors = Object.values(results).some((byStack) =>
  Object.values(byStack).some(({ errors }) => errors > 0),
);
if (hasErrors || results.busy.orreryCached.staleAnswers > 0) process.exitCode = 1;
