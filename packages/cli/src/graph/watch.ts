import { globSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from '@orrery/runtime/failure';
import type { Graph } from './graph.ts';
import type { GraphPlan } from './plan.ts';
import { progress, warn } from './report.ts';

const POLL_MS = 300;

/** Looking again and again also sees an editor that saves by renaming, which a watch on the file does not. */
function stampOf(files: readonly string[]): string {
  return files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`).join();
}

function serviceStamp(folder: string): string {
  const files = globSync(['schema.graphql', 'migrations/*.sql', 'src/**/*.{ts,js}'], { cwd: folder });
  // Types alone, which `npm run generate` rewrites after the schema change that has already been seen.
  return stampOf(files.filter((file) => !/generated.resolvers/.test(file)).map((file) => join(folder, file)));
}

function operationsStamp(): string {
  const { ORRERY_OPERATIONS: cwd = 'off' } = process.env;
  return stampOf(cwd === 'off' ? [] : globSync('**/*.{graphql,gql}', { cwd }).map((file) => join(cwd, file)));
}

/** The gateway would not start with a broken operation, so it keeps running until that is mended. */
async function restart(graph: Graph, name: string): Promise<void> {
  try {
    if (name === 'gateway') {
      const { readNamedOperations } = await import('@orrery/supergraph/operations');
      await readNamedOperations(process.env.ORRERY_OPERATIONS ?? '');
    }
  } catch (error) {
    return warn(`${reasonOf(error)}\nThe gateway keeps its last operations.`);
  }
  progress(`${name} has changed, restarting it`);
  await graph.restart(name).catch(() => undefined);
}

/** Restarts each service whose files change, and then recomposes. Changed operations restart the gateway. Call it before the start, to miss nothing. */
export function watchSources(replan: () => GraphPlan): (graph: Graph, signal: AbortSignal) => Promise<void> {
  let plan = replan();
  const schemaStamp = (): string =>
    stampOf([
      plan.config,
      ...plan.subgraphs.flatMap(({ schema }) => ('file' in schema ? [schema.file] : [])),
    ]);
  const services = [
    ...plan.services.map(({ name, folder }) => ({ name, read: () => serviceStamp(folder) })),
    { name: 'gateway', read: operationsStamp },
  ].map((each) => ({ ...each, stamp: each.read() }));
  let schemas = schemaStamp();

  async function recompose(graph: Graph): Promise<void> {
    const next = replan();
    if (JSON.stringify(next.services) !== JSON.stringify(plan.services)) {
      throw new Error('The list of services has changed. Start Orrery again to apply that.');
    }
    plan = next;
    await graph.compose(plan.subgraphs);
    progress('Recomposed the supergraph');
  }

  return async (graph, signal) => {
    while (!(await sleep(POLL_MS, false, { signal }).catch(() => true))) {
      const changedSchemas = schemaStamp();
      const restarts = services.flatMap((service) => {
        const stamp = service.read();
        if (stamp === service.stamp) return [];
        service.stamp = stamp;
        return [restart(graph, service.name)];
      });
      // The service first, so that the gateway never asks it for a field that it does not have yet.
      await Promise.all(restarts);
      if (changedSchemas === schemas || signal.aborted) continue;
      schemas = changedSchemas;
      await recompose(graph).catch((error: unknown) =>
        warn(`${reasonOf(error)}\nThe gateway keeps its last supergraph.`),
      );
    }
  };
}
