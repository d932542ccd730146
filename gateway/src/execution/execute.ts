import type { PlanNode } from '@apollo/query-planner';
import { Meter, withoutStacks } from '@orrery/runtime';
import type { ExecutionResult } from 'graphql';
import type { GatewaySettings } from '../config/settings.ts';
import { callVariables } from '../planning/call-variables.ts';
import type { Admitted, PlannedOperation } from '../planning/operation.ts';
import { callIdsOf, fetchesOf } from '../planning/plan-nodes.ts';
import { createSafeNames } from '../planning/safe-names.ts';
import type { DataObject, SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { SubgraphClient } from '../subgraphs/subgraph-client.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { callPacing, fewCalls } from './call-pacing.ts';
import { compilePlan, type CompiledPlan } from './compiled/compile-plan.ts';
import { createCompleter } from './complete-response.ts';
import { deliverParts, type Payload } from './deliver-parts.ts';
import type { ExecutionContext, Run } from './fetch-data.ts';
import { visibleSteps } from './hidden-paths.ts';
import { locateErrors } from './locate-errors.ts';
import { Progress } from './progress.ts';
import { toGraphqlErrors, unshown, withUnexplained } from './response-errors.ts';

export interface Executor {
  /** Runs a query or a mutation, or completes one `event` of a subscription. A run that is cut short gives `{}`. */
  execute(admitted: Admitted, context: ExecutionContext, event?: SubgraphAnswer): Promise<ExecutionResult>;
  /** Runs an operation that has deferred parts. */
  executeInParts(
    admitted: Admitted,
    context: ExecutionContext,
    send: (payload: Payload) => void,
  ): Promise<void>;
}

interface Runner {
  readonly run: CompiledPlan;
  readonly calls: number;
  /** Whether one call comes first, and all others are for its entities. */
  readonly hasOneRoot: boolean;
}

function stepsOf({ plan }: PlannedOperation): PlanNode | undefined {
  if (plan?.kind !== 'Subscription') return plan;
  return { kind: 'Sequence', nodes: plan.rest ? [plan.primary, plan.rest] : [plan.primary] };
}

function hasOneRoot(steps: PlanNode | undefined): boolean {
  const [first, ...others] = fetchesOf(steps);
  const isFirst = steps?.kind === 'Sequence' && steps.nodes[0] === first;
  return isFirst && others.every(({ requires }) => requires);
}

/** The plan's calls are merged into one tree, their troubles are located in it, and it is shaped into the response. */
export async function createExecutor(
  supergraph: LoadedSupergraph,
  clients: ReadonlyMap<string, SubgraphClient>,
  settings: GatewaySettings,
): Promise<Executor> {
  const { ORRERY_MAX_ERRORS: maxErrors, ORRERY_MAX_RESPONSE_BYTES: maxBytes } = settings;
  const isCompiled = settings.ORRERY_EXECUTOR !== 'reference';
  // The gateway adds to what subgraphs send: type names, nulls for what is refused or lost, and introspection.
  const maxCompleted = 1.25 * maxBytes + 10 * supergraph.apiSdl.length;
  const names = createSafeNames(supergraph.fieldNames);
  const complete = createCompleter(supergraph, names, isCompiled);
  const runners = new WeakMap<PlannedOperation, Runner>();
  const reference = isCompiled ? undefined : (await import('./run-with-apollo.ts')).apolloRunner(supergraph);

  function runnerOf(operation: PlannedOperation): Runner {
    const steps = stepsOf(operation);
    return {
      run: reference?.(steps) ?? compilePlan(supergraph, steps),
      calls: fetchesOf(steps).length,
      hasOneRoot: isCompiled && hasOneRoot(steps),
    };
  }

  async function makeCalls(
    admitted: Admitted,
    { context, event, progress }: Pick<Run, 'context' | 'event' | 'progress'>,
  ): Promise<{ run: Run; tree: DataObject }> {
    const { operation } = admitted;
    let runner = runners.get(operation);
    if (!runner) runners.set(operation, (runner = runnerOf(operation)));
    const run: Run = {
      context,
      event,
      progress,
      turns: runner.calls > fewCalls ? callPacing() : undefined,
      isKnownAfter: runner.hasOneRoot ? context.isKnownAfter : undefined,
      clients,
      maxErrors,
      maxBytes,
      variables: callVariables(admitted),
      failures: [],
      received: [],
      visibleSteps: supergraph.hiddenFields && ((path) => visibleSteps(supergraph, operation, path)),
    };
    const tree: DataObject = {};
    await runner.run(run, tree);
    return { run, tree };
  }

  return {
    async execute(admitted, context, event) {
      const { run, tree } = await makeCalls(admitted, { context, event });
      if (run.isCutShort) return {};
      const meter = new Meter(maxCompleted);
      const located = withoutStacks(() => locateErrors(tree, run));
      const completing = withoutStacks(() =>
        complete(
          admitted.operation.response,
          { object: tree, path: [] },
          { admitted, located, maxErrors, meter },
        ),
      );
      const { data, met } = completing instanceof Promise ? await completing : completing;
      context.tally.completedBytes = meter.bytes;
      return withoutStacks(() => {
        if (meter.refusal)
          return { data, errors: toGraphqlErrors([{ path: undefined, error: meter.refusal }]) };
        const placed = withUnexplained(located.reported, met);
        const errors = toGraphqlErrors([...placed, ...unshown(run.received, placed)], maxErrors);
        return errors.length > 0 ? { data, errors } : { data };
      });
    },

    async executeInParts(admitted, context, send) {
      const progress = new Progress(callIdsOf(admitted.operation.plan));
      const { run, tree } = await makeCalls(admitted, { context, progress });
      await deliverParts({
        admitted,
        run,
        progress,
        tree,
        names,
        complete,
        send,
        meter: new Meter(maxCompleted),
      });
    },
  };
}
