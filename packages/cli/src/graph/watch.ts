import { join } from 'node:path';
import { reasonOf } from '@orrery/runtime/failure';
import { configModuleOf } from '../environment.ts';
import type { Project } from '../project/project.ts';
import { progress, warn } from '../terminal.ts';
import {
  generatorFingerprint,
  moduleFingerprint,
  operationsFingerprint,
  schemaFingerprint,
  serviceFingerprint,
} from './fingerprints.ts';
import type { Graph } from './graph.ts';
import { planGraph } from './plan.ts';
import { regenerate } from './regenerate.ts';
import { waitForSaves } from './saves.ts';

const POLL_MS = 200;

/** Gives a function that says whether the fingerprint has changed since it was last called. */
function changesOf(read: () => string): () => boolean {
  let last = read();
  return () => last !== (last = read());
}

/** It would not start with a broken operation or configuration, so it keeps running until that is repaired. */
async function canRestartGateway(
  graph: Graph,
  folder: string | undefined,
  signal: AbortSignal,
): Promise<boolean> {
  try {
    if (folder) await (await import('@orrery/supergraph/operations')).readNamedOperations(folder);
    await graph.checkGatewayConfig(signal);
    return true;
  } catch (error) {
    if (!signal.aborted) warn(`${reasonOf(error)}\nThe gateway keeps its last operations and configuration.`);
    return false;
  }
}

async function restart(graph: Graph, name: string): Promise<void> {
  progress(`${name} has changed, restarting it`);
  // It rejects only when everything is stopping.
  await graph.restart(name).catch(() => undefined);
}

/** As files change, regenerates, restarts the processes that load them, and recomposes. Call it before the start, to miss nothing. */
export function watchSources(
  project: Project,
  port: number,
  operationsFolder: () => string | undefined,
): (graph: Graph, signal: AbortSignal) => Promise<void> {
  let plan = planGraph(project, port);
  const operations = (): string => operationsFingerprint(operationsFolder());
  const generatorChanged = changesOf(() => generatorFingerprint(project, plan) + operations());
  const schemasChanged = changesOf(() => schemaFingerprint(plan));
  const processes = [
    ...plan.services.map(({ name, folder }) => ({
      name,
      hasChanged: changesOf(
        () =>
          serviceFingerprint(folder) +
          (name === 'auth' ? moduleFingerprint(configModuleOf(project, name)) : ''),
      ),
    })),
    {
      name: 'gateway',
      hasChanged: changesOf(() => operations() + moduleFingerprint(configModuleOf(project, 'gateway'))),
    },
  ];

  async function recompose(graph: Graph): Promise<void> {
    const next = planGraph(project, port);
    if (JSON.stringify(next.services) !== JSON.stringify(plan.services)) {
      throw new Error('The list of services has changed. Start Orrery again to apply that.');
    }
    plan = next;
    await graph.compose(plan.subgraphs);
    progress('Recomposed the supergraph');
  }

  return async (graph, signal) => {
    const wait = waitForSaves(
      plan.services.flatMap(({ folder, isPackaged }) => (isPackaged ? [] : join(folder, 'src'))),
      signal,
    );
    for (await wait(POLL_MS); !signal.aborted; await wait(POLL_MS)) {
      const changed = new Set<string>();
      let mustRecompose = false;
      // A service loads what is generated, so its restart waits until nothing is left to generate.
      for (;;) {
        for (const { name } of processes.filter(({ hasChanged }) => hasChanged())) changed.add(name);
        if (schemasChanged()) mustRecompose = true;
        if (!generatorChanged()) break;
        await regenerate(project, signal);
        if (signal.aborted) return;
      }
      // The service first, so that the gateway never asks it for a field that it does not have yet.
      await Promise.all(
        Array.from(changed, async (name) => {
          if (name !== 'gateway' || (await canRestartGateway(graph, operationsFolder(), signal)))
            await restart(graph, name);
        }),
      );
      if (!mustRecompose || signal.aborted) continue;
      await recompose(graph).catch((error: unknown) =>
        warn(`${reasonOf(error)}\nThe gateway keeps its last supergraph.`),
      );
    }
  };
}
