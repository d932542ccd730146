// Orrery beside its peers: npm run bench -- [--quick] [--json FILE] [--chart FILE]. Linux only, since it reads /proc.
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { graphqlClient } from '@orrery/testing';
import { chart } from './chart.ts';
import { checkSameAnswers, compare } from './compare.ts';
import { connections, drive } from './load.ts';
import { round } from './process-stats.ts';
import { createLab } from './processes.ts';
import { seed } from './seed.ts';
import { startStacks } from './stacks.ts';
import { workloads } from './workloads.ts';

const { values: options } = parseArgs({
  options: { quick: { type: 'boolean' }, json: { type: 'string' }, chart: { type: 'string' } },
});
// Node takes some 4,000 requests to optimise a path, and the feed is what the targets are set on.
const method = options.quick
  ? { scale: 0.1, warmS: { catalogue: 4, feed: 12, mix: 3 }, rounds: 3, roundS: 2 }
  : { scale: 1, warmS: { catalogue: 10, feed: 25, mix: 10 }, rounds: 5, roundS: 3 };

await using lab = await createLab();
console.error('Seeding');
const empty = await lab.up('orrery');
const data = await seed(empty, method.scale);
await empty.stop();
const graph = await lab.up('orrery', { ORRERY_ACCESS_TOKEN_TTL_S: '7200' });
console.error('Starting the peers');
const stacks = await startStacks(lab, graph);
const tokens = [];
for (let number = 1; number <= 21; number++)
  tokens.push(await graphqlClient(graph.url).signIn(`user${number}`));

const results = {};
for (const [name, request] of Object.entries(workloads(tokens))) {
  console.error(`Warming up for the ${name}`);
  await checkSameAnswers(stacks, request);
  for (const { url } of Object.values(stacks)) await drive(url, request, method.warmS[name]);
  results[name] = await compare(stacks, request, method);
  console.log(`\n${name}: CPU in ms for each request, and peak memory in MB`);
  const rows = Object.entries(results[name]).map(([stack, { cpuMsPerRequest, peakMemoryMb, ...figures }]) => {
    const { gateway, postgres, ...subgraphs } = cpuMsPerRequest;
    const subgraphCpu = round(Object.values(subgraphs).reduce((sum, ms) => sum + ms));
    return [
      stack,
      {
        ...figures,
        gatewayCpu: gateway,
        subgraphCpu,
        postgresCpu: postgres,
        gatewayMb: peakMemoryMb.gateway,
        largestMb: Math.max(...Object.values(peakMemoryMb)),
      },
    ];
  });
  console.table(Object.fromEntries(rows));
}

const { orrery, stock, stockGateway, hive } = results.feed;
const ratios = {
  endToEndVsStock: round(orrery.requestsPerSecond / stock.requestsPerSecond),
  gatewayCpuVsStock: round(stockGateway.cpuMsPerRequest.gateway / orrery.cpuMsPerRequest.gateway),
  gatewayCpuVsHive: round(hive.cpuMsPerRequest.gateway / orrery.cpuMsPerRequest.gateway),
};
const upReadyS = round(graph.readyMs / 1000, 1);
console.log({ ratios, upReadyS });

const machine = { cpu: cpus()[0].model, cores: availableParallelism(), node: process.version };
if (options.json)
  writeFileSync(
    options.json,
    `${JSON.stringify({ machine, method: { ...method, connections }, data, ratios, upReadyS, results }, null, 2)}\n`,
  );
if (options.chart) writeFileSync(options.chart, chart(results.feed));
if (Object.values(results).some((byStack) => Object.values(byStack).some(({ errors }) => errors > 0)))
  process.exitCode = 1;
