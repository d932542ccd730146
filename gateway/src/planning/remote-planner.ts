import { ApiError, limitExceeded, withCode } from '@orrery/runtime';
import type { Contract } from '@orrery/supergraph/contract';
import { GraphQLError, Source } from 'graphql';
import type { GatewaySettings } from '../config/settings.ts';
import type { SupergraphFacts } from '../supergraph/facts.ts';
import { plannerProcess } from './planner-process.ts';
import { hadItsShare, PlannerQueue, turnMs, type Asker, type Job } from './planner-queue.ts';
import type { Invalidity, Task } from './protocol.ts';

/** The planner for one supergraph. */
export interface GraphPlanner {
  readonly facts: SupergraphFacts;
  /** Its promise rejects with the operation's refusal, or with `superseded`. */
  ask(task: Task, asker: Asker, weight: number): Job;
  /** Resolves once a client's task for the supergraph before is waiting for this one to be served. */
  readonly isAwaited: Promise<void>;
}

/** Plans off the event loop, one task at a time. */
export interface RemotePlanner extends AsyncDisposable {
  /**
   * Loads a supergraph and has `serve` start to serve it. Tasks for the one before wait meanwhile: they end with
   * `superseded` if that succeeds, and go on if it throws.
   */
  replace(sdl: string, stopping: AbortSignal, serve: (planner: GraphPlanner) => Promise<void>): Promise<void>;
}

/** For a task of a supergraph that is no longer served. The next one's planner can take it. */
export const superseded = new ApiError(
  'SUBGRAPH_UNAVAILABLE',
  { en: 'The gateway is stopping.', fr: 'La passerelle s’arrête.' },
  { http: { status: 503, headers: { 'retry-after': '1' } } },
);

/** A supergraph of up to this many characters loads within about a second, so its planner is stopped when idle. */
const small = { length: 200_000, idleMs: 60_000 };

function invalid({ query }: Task, errors: readonly Invalidity[]): AggregateError {
  const source = new Source(query);
  return new AggregateError(
    errors.map(({ message, positions }) =>
      withCode('GRAPHQL_VALIDATION_FAILED', new GraphQLError(message, { source, positions })),
    ),
  );
}

export function createRemotePlanner(settings: GatewaySettings, contract?: Contract): RemotePlanner {
  const { ORRERY_MAX_PLANNING_MS: maxMs } = settings;
  const child = plannerProcess(settings, contract);
  const queue = new PlannerQueue(settings);
  /** The supergraph whose tasks may run, and the one that is served. They differ during a reload. */
  let active: Job['graph'] | undefined;
  let served: Job['graph'] | undefined;
  let draining: Promise<void> | undefined;
  let noteAwaited = (): void => {};
  const idle = setTimeout(() => {
    if (!draining && active && active.sdl.length <= small.length) void child.stop();
  }, small.idleMs).unref();

  async function attempt(job: Job): Promise<void> {
    const account = queue.accountOf(job.asker);
    const isRationed = queue.isRationed(job) && maxMs > turnMs(job);
    const start = performance.now();
    using _turn = setInterval(() => {
      const elapsed = performance.now() - start;
      if (job.graph !== active || (elapsed > turnMs(job) && queue.hasOneAhead(job, elapsed)))
        child.interrupt();
    }, 50);
    const outcome = await child.work(job.task, isRationed ? turnMs(job) : maxMs);
    const tookMs = performance.now() - start;
    account.ms += tookMs;

    if (outcome.kind === 'done') return job.resolve(outcome);
    if (outcome.kind === 'invalid') return job.reject(invalid(job.task, outcome.errors));
    if (outcome.kind === 'interrupted') return queue.putBack(job);
    if (outcome.kind === 'timeout' && isRationed) return job.reject(hadItsShare);
    account.refusals++;
    job.reject(
      outcome.kind === 'refused' ? outcome.refusal : limitExceeded('planningMs', maxMs, Math.ceil(tookMs)),
    );
  }

  async function drain(): Promise<void> {
    for (let graph = active; graph && queue.hasFor(graph); graph = active) {
      if (child.has(graph.sdl)) {
        const job = queue.take(graph);
        if (job) await attempt(job).catch(job.reject);
      } else {
        await child
          .load(graph.sdl)
          .catch((error: unknown) => queue.reject((job) => job.graph === graph, error));
      }
    }
  }

  function wake(): void {
    if (draining || !active || !queue.hasFor(active)) return;
    draining = drain().finally(() => {
      draining = undefined;
      idle.refresh();
      wake();
    });
  }

  return {
    async replace(sdl, stopping, serve) {
      const graph = { sdl };
      const awaited = Promise.withResolvers<void>();
      noteAwaited = awaited.resolve;
      const stop = (): void => void child.stop();
      stopping.addEventListener('abort', stop);
      active = undefined;
      try {
        await draining;
        stopping.throwIfAborted();
        if (queue.hasClients()) awaited.resolve();
        const facts = await child.load(sdl);
        active = graph;
        await serve({
          facts,
          isAwaited: awaited.promise,
          ask(task, asker, weight) {
            const job = queue.add({ graph, task, asker, weight });
            if (graph !== active && graph !== served) queue.reject((each) => each === job, superseded);
            else if (graph !== active && asker !== undefined) noteAwaited();
            wake();
            return job;
          },
        });
        served = graph;
      } finally {
        stopping.removeEventListener('abort', stop);
        active = served;
        queue.reject((job) => job.graph !== served, superseded);
        idle.refresh();
        wake();
      }
    },
    async [Symbol.asyncDispose]() {
      active = served = undefined;
      clearTimeout(idle);
      await child.stop();
      await draining;
      queue.reject(() => true, superseded);
    },
  };
}
