import type { Job, Log } from '@orrery/subgraph';
import { notServed } from '@orrery/supergraph/check';
import type { Registry } from '../context.ts';
import type { Calls, Graph, Published } from '../models.ts';
import { saveCalls } from '../store/operations.ts';
import { readGraph } from '../store/versions.ts';
import { changeGraph, changing, latestOf } from './change-graph.ts';
import { servedSchema } from './introspect-subgraph.ts';
import { builtIn } from './tokens.ts';

/** The subgraphs of the project that the registry was started in. */
export type Seed = () => Promise<(Published & { readonly calls?: Calls | undefined })[]>;

/** How long after its start the registry waits for a subgraph's new version to be deployed. */
const patienceMs = 600_000;

/** Once anybody has published a subgraph, or removed it, it is theirs. */
const isSeeded = (graph: Graph | undefined, name: string): boolean =>
  (latestOf(graph, name)?.action ?? 'seed') === 'seed';

function outstanding(seed: readonly Published[], graph: Graph | undefined): Promise<Published[]> {
  return changing(
    seed.filter(({ name }) => isSeeded(graph, name)),
    graph,
  );
}

/** Exactly, or a registry from an older image would take back what a newer one has seeded. */
async function isRunning({ url, sdl }: Published): Promise<boolean> {
  const served = await servedSchema(url, undefined).catch(() => undefined);
  return (
    served !== undefined &&
    (await notServed(sdl, served)).length + (await notServed(served, sdl)).length === 0
  );
}

/** Fills an empty registry at once. Later, it publishes each changed subgraph when that runs, through the usual checks. */
export function seedingJob(registry: Registry, readSeed: Seed, log: Log): Job {
  const startedAt = performance.now();
  let seed: Awaited<ReturnType<Seed>> | undefined;
  let lastRefused: string | undefined;
  let isDone = false;

  async function run(): Promise<void> {
    const graph = await readGraph(registry.db);
    if (!seed) {
      const read = await readSeed();
      for (const { name, calls } of read)
        if (calls && isSeeded(graph, name)) await saveCalls(registry.db, name, calls);
      seed = read;
    }
    const waiting = await outstanding(seed, graph);
    isDone = waiting.length === 0 || (graph !== undefined && performance.now() - startedAt > patienceMs);
    const running = await Promise.all(
      waiting.map(async (each) => (!graph || (await isRunning(each)) ? [each] : [])),
    );
    const ready = running.flat();
    const subgraphs = ready.map(({ name }) => name);
    const attempt = `${graph?.version} ${subgraphs.join()}`;
    if (isDone && waiting.length > 0)
      log.warn({ subgraphs: waiting.map(({ name }) => name) }, 'not seeded: publish them');
    if (ready.length === 0 || attempt === lastRefused) return;

    const { status, version, report } = await changeGraph(registry, {
      action: 'seed',
      by: builtIn.seed,
      // The project's own list has been checked for loopback addresses.
      options: { accept: [], ask: false, allowLoopback: true },
      propose: async (latest) =>
        (await outstanding(ready, latest)).map((each) => ({
          ...each,
          follows: latestOf(latest, each.name)?.version ?? null,
        })),
    });
    if (status === 'PUBLISHED') log.info({ version, subgraphs }, 'seeded');
    if (status !== 'REFUSED') return;
    lastRefused = attempt;
    const reasons = [...(report?.compositionErrors ?? []), ...(report?.breaking ?? [])].map(
      ({ message }) => message,
    );
    log.warn({ subgraphs, reasons }, 'not seeded, since it fails the checks: publish it');
  }

  return { name: 'seeding', everyMs: 1000, run: async () => isDone || run() };
}
