import type { PlanNode } from '@apollo/query-planner';
import type { ExecutionResult } from 'graphql';
import type { Admitted, PreparedOperation } from '../admission/admit.ts';
import type { GatewayContext } from '../context.ts';
import type { LoadedSupergraph } from '../planning/load-supergraph.ts';
import { safeVariables } from '../planning/safe-names.ts';
import type { SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { SubgraphClient } from '../subgraphs/subgraph-client.ts';
import { locateFaults, toGraphqlErrors } from './faults.ts';
import type { Run } from './fetch-data.ts';
import { completeResponse } from './reference/complete-response.ts';
import { runPlan } from './reference/run-plan.ts';

/** Runs a query or a mutation, or completes one `event` of a subscription. */
export type Execute = (
  admitted: Admitted,
  context: GatewayContext,
  event?: SubgraphAnswer,
) => Promise<ExecutionResult>;

function stepsOf({ plan }: PreparedOperation): PlanNode | undefined {
  if (plan?.kind !== 'Subscription') return plan;
  return { kind: 'Sequence', nodes: plan.rest ? [plan.primary, plan.rest] : [plan.primary] };
}

/** The plan's calls are merged into one tree, their troubles are located in it, and it is shaped into the response. */
export function createExecutor(
  supergraph: LoadedSupergraph,
  clients: ReadonlyMap<string, SubgraphClient>,
): Execute {
  return async ({ operation, variables }, context, event) => {
    const run: Run = { context, clients, event, variables: safeVariables(variables), troubles: [] };
    const steps = stepsOf(operation);
    const tree = steps ? await runPlan(supergraph, steps, operation.planned.variableDefinitions, run) : {};
    const faults = locateFaults(tree, run);
    const { data, met } = completeResponse(supergraph, operation, variables, tree, faults);
    const errors = toGraphqlErrors(faults, met);
    return errors.length > 0 ? { data, errors } : { data };
  };
}
