import { openConnection } from './connection.ts';
import { drive, send } from './load.ts';
import { cpuMs, percentile, residentMb, round } from './process-stats.ts';

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

/** Throws unless every stack gives Orrery's JSON, key order included, for the first requests of a workload. */
export async function checkSameAnswers(stacks, request) {
  const answers = {};
  for (const [name, { url }] of Object.entries(stacks)) {
    using connection = openConnection(url);
    answers[name] = '';
    for (let number = 0; number < 10; number++) {
      const { answer, failed } = await send(connection, request(number));
      if (failed) throw new Error(`${name} failed: ${answer.toString('utf8', 0, 500)}`);
      answers[name] += JSON.stringify(JSON.parse(answer.toString()));
    }
    if (answers[name] !== Object.values(answers)[0])
      throw new Error(`${name} gives another answer than Orrery.`);
  }
}

async function measure({ url, pids, postgres }, request, seconds) {
  const cpuNow = () => ({ ...mapValues(pids, cpuMs), postgres: cpuMs(postgres) });
  // Each has been idle for the others' turns, and has to open its connections again.
  await drive(url, request, { seconds: 0.3 });
  const before = cpuNow();
  const { latencies, errors, elapsedS } = await drive(url, request, { seconds });
  const cpu = mapValues(cpuNow(), (ms, name) => ms - before[name]);
  return { latencies, errors, elapsedS, cpu, memory: mapValues(pids, (pid) => residentMb(pid)) };
}

/** Over all rounds, so that a machine whose speed drifts slows every stack alike. */
function summarise(rounds) {
  const total = (of) => rounds.reduce((sum, each) => sum + of(each), 0);
  const latencies = rounds.flatMap((each) => each.latencies);
  return {
    requestsPerSecond: round(latencies.length / total(({ elapsedS }) => elapsedS), 0),
    p50Ms: round(percentile(latencies, 0.5), 1),
    p99Ms: round(percentile(latencies, 0.99), 1),
    errors: total(({ errors }) => errors),
    cpuMsPerRequest: mapValues(rounds[0].cpu, (_, name) =>
      round(total(({ cpu }) => cpu[name]) / latencies.length),
    ),
    peakMemoryMb: mapValues(rounds[0].memory, (_, name) =>
      round(Math.max(...rounds.map(({ memory }) => memory[name])), 0),
    ),
  };
}

/** Lets the stacks take turns, starting with another each round. `workload` gives a stack's requests for one turn. */
export async function compare(stacks, workload, { rounds, roundS }) {
  const names = Object.keys(stacks);
  const results = mapValues(stacks, () => []);
  for (let turn = 0; turn < rounds * names.length; turn++) {
    const name = names[(turn + Math.floor(turn / names.length)) % names.length];
    results[name].push(await measure(stacks[name], await workload(stacks[name]), roundS));
  }
  return mapValues(results, summarise);
}

export function printTable(title, results) {
  console.log(`\n${title}: CPU in ms for each request, and peak memory in MB`);
  console.table(
    mapValues(
      results,
      ({ cpuMsPerRequest: { gateway, postgres, ...subgraphs }, peakMemoryMb, ...figures }) => ({
        ...figures,
        gatewayCpu: gateway,
        subgraphCpu: round(Object.values(subgraphs).reduce((sum, ms) => sum + ms)),
        postgresCpu: postgres,
        gatewayMb: peakMemoryMb.gateway,
        largestMb: Math.max(...Object.values(peakMemoryMb)),
      }),
    ),
  );
}
