// Ten minutes of five workloads at full load, which keep the cache full and changing, with each process's memory, in MB, at the end of every minute.
import { graphqlClient } from '@orrery/testing';
import { drive } from './load.ts';
import { residentMb, round } from './process-stats.ts';
import { createLab } from './processes.ts';
import { seed } from './seed.ts';
import { workloads } from './workloads.ts';

await using lab = await createLab();
const graph = await lab.up('orrery');
await seed(graph, 0.1);
const kinds = Object.values(workloads([await graphqlClient(graph.url).signIn('user1')]));
const processes = Object.entries({ gateway: graph.gateway, ...graph.subgraphs });

const minutes = {};
for (let minute = 1; minute <= 10; minute++) {
  const { latencies, errors } = await drive(graph.url, (number) => kinds[number % kinds.length](number), {
    seconds: 60,
  });
  const memory = Object.fromEntries(processes.map(([name, { pid }]) => [name, round(residentMb(pid), 0)]));
  minutes[minute] = { requests: latencies.length, errors, ...memory };
  console.error(`Minute ${minute} of 10`);
}
console.table(minutes);
