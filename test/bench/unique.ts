// What compiling costs when no operation ever comes again: both executors side by side, taking turns.
import { compare } from './compare.ts';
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
const graphs = {};
for (const executor of ['compiled', 'reference']) {
  graphs[executor] = await lab.up(executor, { ORRERY_EXECUTOR: executor });
  await seed(graphs[executor], 0.1);
  await drive(graphs[executor].url, request, 15);
}

const stacks = { compiled: stackOf(graphs.compiled), reference: stackOf(graphs.reference) };
const { compiled, reference } = await compare(stacks, request, { rounds: 5, roundS: 3 });
console.table({ compiled, reference }, ['requestsPerSecond', 'p50Ms', 'p99Ms', 'errors']);
console.log({
  compiledVsReference: round(compiled.requestsPerSecond / reference.requestsPerSecond),
  peakMemoryMb: compiled.peakMemoryMb,
});
