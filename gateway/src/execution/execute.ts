import type { PlanNode } from '@apollo/query-planner';
import { withoutStacks } from '@orrery/runtime';
import type { ExecutionResult } from 'graphql';
import type { GatewaySettings } from '../config/settings.ts';
import type { Admitted, PlannedOperation } from '../planning/operation.ts';
import { callIdsOf } from '../planning/plan-nodes.ts';
import { safeVariables, type SafeNames } from '../planning/safe-names.ts';
import type { DataObject, SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { SubgraphClient } from '../subgraphs/subgraph-client.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { compilePlan, type CompiledPlan } from './compiled/compile-plan.ts';
import { createCompleter } from './complete-response.ts';
import { deliverParts, type Payload } from './deliver-parts.ts';
import { locateFaults } from './faults.ts';
import type { ExecutionContext, Run } from './fetch-data.ts';
import { Progress } from './progress.ts';
import { toGraphqlErrors, unshown, withUnexplained } from './response-errors.ts';
import { apolloCanRun, runWithApollo } from './run-with-apollo.ts';

export interface Executor {
  /** Runs a query or a mutation, or completes one `event` of a subscription. */
  execute(admitted: Admitted, context: ExecutionContext, event?: SubgraphAnswer): Promise<ExecutionResult>;
  /** Runs an operation that has deferred parts. */
  executeInParts(
    admitted: Admitted,
    context: ExecutionContext,
    send: (payload: Payload) => void,
  ): Promise<void>;
}

function stepsOf({ plan }: PlannedOperation): PlanNode | undefined {
  if (plan?.kind !== 'Subscription') return plan;
  return { kind: 'Sequence', nodes: plan.rest ? [plan.primary, plan.rest] : [plan.primary] };
}

/** The plan's calls are merged into one tree, their troubles are located in it, and it is shaped into the response. */
export function createExecutor(
  supergraph: LoadedSupergraph,
  names: SafeNames,
  clients: ReadonlyMap<string, SubgraphClient>,
  settings: GatewaySettings,
): Executor {
  const { ORRERY_MAX_ERRORS: maxErrors, ORRERY_MAX_RESPONSE_BYTES: maxBytes } = settings;
  const isCompiled = settings.ORRERY_EXECUTOR !== 'reference';
  const complete = createCompleter(supergraph, names, isCompiled);
  const runners = new WeakMap<PlannedOperation, CompiledPlan>();

  function runnerOf(operation: PlannedOperation): CompiledPlan {
    const steps = stepsOf(operation);
    if (isCompiled || !apolloCanRun(supergraph.supergraphSchema, steps))
      return compilePlan(supergraph, steps);
    return (run, tree) => runWithApollo(supergraph, steps, operation.variableDefinitions, run, tree);
  }

  async function makeCalls(
    { operation, variables }: Admitted,
    { context, event, progress }: Pick<Run, 'context' | 'event' | 'progress'>,
  ): Promise<{ run: Run; tree: DataObject }> {
    let runner = runners.get(operation);
    if (!runner) runners.set(operation, (runner = runnerOf(operation)));
    const run: Run = {
      context,
      event,
      progress,
      clients,
      maxErrors,
      maxBytes,
      variables: safeVariables(variables),
      troubles: [],
      received: [],
    };
    const tree: DataObject = {};
    await runner(run, tree);
    return { run, tree };
  }

  return {
    async execute(admitted, context, event) {
      const { run, tree } = await makeCalls(admitted, { context, event });
      return withoutStacks(() => {
        const faults = locateFaults(tree, run);
        const { data, met } = complete(
          admitted.operation.response,
          { object: tree, path: [] },
          { admitted, faults, maxErrors },
        );
        const placed = withUnexplained(faults.reported, met);
        const errors = toGraphqlErrors([...placed, ...unshown(run.received, placed)], maxErrors);
        return errors.length > 0 ? { data, errors } : { data };
      });
    },

    async executeInParts(admitted, context, send) {
      const progress = new Progress(callIdsOf(admitted.operation.plan));
      const { run, tree } = await makeCalls(admitted, { context, progress });
      await deliverParts({ admitted, run, progress, tree, names, complete, send });
    },
  };
}
