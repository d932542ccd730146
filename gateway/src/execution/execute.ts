import type { PlanNode } from '@apollo/query-planner';
import { compileOperation, withoutStacks, type CompiledOperation } from '@orrery/runtime';
import type { ExecutionResult } from 'graphql';
import type { Admitted, PlannedOperation } from '../planning/operation.ts';
import { safeVariables, type SafeNames } from '../planning/safe-names.ts';
import type { GatewaySettings } from '../settings.ts';
import type { DataObject, SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { SubgraphClient } from '../subgraphs/subgraph-client.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { compilePlan, type CompiledPlan } from './compiled/compile-plan.ts';
import { completeResponse } from './complete-response.ts';
import { locateFaults, toGraphqlErrors } from './faults.ts';
import type { ExecutionContext, Run } from './fetch-data.ts';
import { runWithApollo } from './run-with-apollo.ts';

/** Runs a query or a mutation, or completes one `event` of a subscription. */
export type Execute = (
  admitted: Admitted,
  context: ExecutionContext,
  event?: SubgraphAnswer,
) => Promise<ExecutionResult>;

/** The fast path. Where a part is missing, Apollo's executor or graphql-js does that step. */
interface Compiled {
  readonly plan?: CompiledPlan | undefined;
  readonly completion?: CompiledOperation;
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
): Execute {
  const { apiSchema, supergraphSchema } = supergraph;
  const maxErrors = settings.ORRERY_MAX_ERRORS;
  const compilations = new WeakMap<PlannedOperation, Compiled>();

  function compiledFor(operation: PlannedOperation): Compiled {
    if (settings.ORRERY_EXECUTOR === 'reference') return {};
    const compiled = compilations.get(operation) ?? {
      plan: compilePlan(supergraphSchema, stepsOf(operation)),
      completion: compileOperation(apiSchema, operation.document, operation.definition, {
        propertyOf: (field) => names.keyOf(field),
        inTurn: false,
      }),
    };
    compilations.set(operation, compiled);
    return compiled;
  }

  return async (admitted, context, event) => {
    const { operation, variables, coerced } = admitted;
    const { plan, completion } = compiledFor(operation);
    const run: Run = {
      context,
      clients,
      event,
      maxErrors,
      maxBytes: settings.ORRERY_MAX_RESPONSE_BYTES,
      variables: safeVariables(variables),
      troubles: [],
    };
    const tree: DataObject = {};
    if (plan) await plan(run, tree, safeVariables(coerced));
    else await runWithApollo(supergraph, stepsOf(operation), operation.variableDefinitions, run, tree);

    return withoutStacks(() => {
      const faults = locateFaults(tree, run);
      const { data, met } = completeResponse(supergraph, names, admitted, completion, {
        tree,
        faults,
        maxErrors,
      });
      const errors = toGraphqlErrors(faults, met, maxErrors);
      return errors.length > 0 ? { data, errors } : { data };
    });
  };
}
