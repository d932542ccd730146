import { createRequire } from 'node:module';
import { Failure, limitExceeded, reasonOf, type ApiError } from '@orrery/runtime';
import { Exhausted, startSubprocess, type Subprocess } from '@orrery/runtime/subprocess';
import type { Contract } from '@orrery/supergraph/contract';
import type { GatewaySettings } from '../config/settings.ts';
import type { SupergraphFacts } from '../supergraph/facts.ts';
import type { Outcome, PlannerTasks, Task } from './protocol.ts';

/** The child process that holds one supergraph at a time. It is started whenever it is needed and not there. */
export interface PlannerProcess {
  has(sdl: string): boolean;
  /** Drops the supergraph before, so that two never take memory. Throws a `Failure` that says why this one cannot be served. */
  load(sdl: string): Promise<SupergraphFacts>;
  work(
    task: Task,
    deadlineMs: number,
  ): Promise<Outcome | { readonly kind: 'refused'; readonly refusal: ApiError }>;
  /** Ends the task under way, and keeps the supergraph. */
  interrupt(): void;
  stop(): Promise<void>;
}

/** Such a supergraph takes seconds to load, and most of the memory that the manifests allow. */
export const isLarge = (sdl: string): boolean => sdl.length > 2 ** 20;

const memoryCheckMs = 20;

/** The process keeps a task's deadline itself. It is killed only if it then fails to answer for this long. */
const graceMs = 10_000;

function whyNotLoaded(error: unknown, settings: GatewaySettings): Failure {
  if (!(error instanceof Exhausted))
    return new Failure(
      `It is not a supergraph that can be served: ${reasonOf(error).replaceAll(/\s+/g, ' ').slice(0, 500)}`,
    );
  const setting = error.resource === 'time' ? 'ORRERY_MAX_LOADING_MS' : 'ORRERY_MAX_LOADING_MB';
  return new Failure(
    `Loading it takes more ${error.resource} than ${setting} allows (${settings[setting]}).`,
  );
}

export function plannerProcess(settings: GatewaySettings, contract: Contract | undefined): PlannerProcess {
  const { ORRERY_MAX_PLANNING_MB: maxMb, ORRERY_MAX_LOADING_MB: heapMb } = settings;
  let child: Subprocess<PlannerTasks> | undefined;
  let loaded: string | undefined;
  let task: { interruptedAt?: number } | undefined;
  /** A signal that comes as one task ends can still stop the next one, or the process. */
  let signalled: typeof child;

  function interrupt(): void {
    // Seldom again: a signal is lost before a task starts, and as one ends there is a moment in which it would end the process.
    if (!task || performance.now() - (task.interruptedAt ?? -Infinity) < 500) return;
    task.interruptedAt = performance.now();
    signalled = child;
    child?.interrupt();
  }

  return {
    has: (sdl) => sdl === loaded && !!child?.isRunning(),
    async load(sdl) {
      // About what the graph will take. Growing to that from nothing costs a dozen full collections.
      const expectedMb = Math.ceil(Math.min((64 * sdl.length) / 2 ** 20, heapMb / 2));
      const flags = expectedMb > 16 ? [`--initial-old-space-size=${expectedMb}`] : [];
      // A heap that has held a large graph stays some 50 MB larger than a new one.
      if (loaded !== undefined && isLarge(loaded)) await child?.stop();
      if (!child?.isRunning())
        child = startSubprocess(createRequire(import.meta.url).resolve('#planner'), heapMb, flags);
      loaded = undefined;
      const facts = await child
        .run('load', { sdl, contract }, settings.ORRERY_MAX_LOADING_MS)
        .catch((error: unknown) => {
          throw whyNotLoaded(error, settings);
        });
      loaded = sdl;
      return facts;
    },
    async work(given, deadlineMs) {
      if (!child) throw new Error('No supergraph is loaded');
      let [before, grownMb] = [Infinity, 0];
      // Interrupting keeps the loaded graph, which running into the heap's limit would not.
      using _watch = setInterval(() => {
        const now = child?.residentMb() ?? 0;
        before = Math.min(before, now);
        grownMb = Math.max(grownMb, now - before);
        if (grownMb > maxMb) interrupt();
      }, memoryCheckMs);
      const past = (maximum: number): { kind: 'refused'; refusal: ApiError } => ({
        kind: 'refused',
        refusal: limitExceeded('planningMb', maximum, Math.ceil(Math.max(grownMb, maximum + 1))),
      });
      task = {};
      try {
        let outcome: Outcome;
        do outcome = await child.run('work', { task: given, deadlineMs }, deadlineMs + graceMs);
        while (outcome.kind === 'interrupted' && task.interruptedAt === undefined);
        return outcome.kind === 'interrupted' && grownMb > maxMb ? past(maxMb) : outcome;
      } catch (error) {
        if (error instanceof Exhausted)
          return error.resource === 'time' ? { kind: 'timeout' } : past(Math.min(maxMb, heapMb));
        if (!child.isRunning() && child === signalled) return { kind: 'interrupted' };
        throw error;
      } finally {
        task = undefined;
      }
    },
    interrupt,
    stop: async () => child?.stop(),
  };
}
