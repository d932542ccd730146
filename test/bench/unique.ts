// What compiling and the cache cost when no operation ever comes again: three graphs side by side, taking turns.
import { compare, printTable } from './compare.ts';
import { drive } from './load.ts';
import { round } from './process-stats.ts';
import { createLab } from './processes.ts';
import { seed } from './seed.ts';
import { stackOf } from './stacks.ts';
import { operations } from './workloads.ts';

let count = 0;
// The alias is in the part of every subgraph, so that none of them has seen its operation either.
const request = () => {
  const query = operations.Feed.replaceAll(/\b(headline|content|name)\b/g, `a${count++}$1: $1`);
  return { body: JSON.stringify({ query }) };
};

await using lab = await createLab();
const stacks = {};
for (const [name, env] of Object.entries({
  cached: {},
  compiled: { ORRERY_CACHE: 'off' },
  reference: { ORRERY_CACHE: 'off', ORRERY_EXECUTOR: 'reference' },
})) {
  const graph = await lab.up(name, env);
  await seed(graph, 0.1);
  await drive(graph.url, request, { seconds: 15 });
  stacks[name] = stackOf(graph);
}

const { cached, compiled, reference } = await compare(stacks, () => request, { rounds: 5, roundS: 3 });
printTable('unique', { cached, compiled, reference });
console.log({
  compiledVsReference: round(compiled.requestsPerSecond / reference.requestsPerSecond),
  cachedVsCompiled: round(cached.requestsPerSecond / compiled.requestsPerSecond),
});
