import { watchBlocks } from '../blocking.ts';
import { cpuMs, percentile, residentMb } from '../process-stats.ts';
import { startGateway } from './gateways.ts';

const median = (values) => percentile(values, 0.5);
const stockPatienceMs = 5000;
const passCount = 10;

async function times(count, task) {
  const results = [];
  while (results.length < count) results.push(await task());
  return results;
}

/** The operations that stock Apollo Gateway answers in time. One that it does not costs a restart. */
export async function withinStocksReach(lab, graph, operations) {
  const reached = [];
  for (const left = [...operations]; left.length > 0;) {
    await using stock = await startGateway(lab, 'stock', graph);
    for (let operation = left.shift(); operation; operation = left.shift()) {
      const answer = await stock.ask(operation.request, stockPatienceMs).catch(() => undefined);
      if (answer === undefined) break;
      if (!JSON.parse(answer).errors) reached.push(operation);
    }
  }
  return reached;
}

/** They take turns, since the machine's speed drifts. */
export async function startCpuMs(lab, graph) {
  async function start(kind) {
    await using started = await startGateway(lab, kind, graph);
    return cpuMs(started.pid);
  }
  const rounds = await times(5, async () => [await start('orrery'), await start('stock')]);
  return [0, 1].map((side) => median(rounds.map((round) => round[side])));
}

/** It answers all of `operations` once. `shared` are those that both gateways are compared on. */
export async function measure(lab, kind, graph, operations, shared) {
  await using gateway = await startGateway(lab, kind, graph);
  await using blocks = watchBlocks(gateway);
  let peakMb = 0;
  using _sampling = setInterval(() => (peakMb = Math.max(peakMb, residentMb(gateway.pid))), 20);

  const wrong = [];
  async function pass(some) {
    for (const operation of some) {
      const answer = await gateway.ask(operation.request);
      if (JSON.stringify(JSON.parse(answer)) !== operation.truth) wrong.push({ operation, answer });
    }
  }

  const planning = await blocks.during(() => pass(operations));
  await pass(shared);
  // One pass is a few ticks of the clock, and may or may not meet a garbage collection.
  const cpuBefore = cpuMs(gateway.pid);
  await times(passCount, () => pass(shared));
  const passCpuMs = (cpuMs(gateway.pid) - cpuBefore) / passCount;
  const reloads = await times(3, async () => {
    const { blockedMs } = await blocks.during(gateway.reload);
    await pass(shared);
    return blockedMs;
  });
  return {
    wrong: [...new Map(wrong.map((each) => [each.operation, each])).values()],
    reloadBlockMs: Math.max(...reloads),
    planningBlockMs: planning.blockedMs,
    peakMb,
    passCpuMs,
  };
}
