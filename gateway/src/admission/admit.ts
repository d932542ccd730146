import type { Log } from '@orrery/runtime';
import { checkCost } from '@orrery/supergraph/limits';
import type { Config } from '../config/read-config.ts';
import type { Visit } from '../config/types.ts';
import type { Admitted } from '../planning/operation.ts';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { checkVariables } from './check-variables.ts';
import { decide, undecided } from './hook-decisions.ts';
import { percentileOf } from './override-labels.ts';
import type { PlanCache } from './plan-cache.ts';
import { clientOf } from './rate-limit.ts';
import type { LimitReporter } from './report-limits.ts';

export interface OperationRequest {
  readonly query: string;
  readonly operationName?: string | null;
  readonly variables?: DataObject | null;
  readonly visit: Visit;

  readonly takesParts: boolean;
}

/** Throws the reason for a refusal, or an `AggregateError` of several. */
export type Admit = (request: OperationRequest) => Promise<Admitted>;

/** Everything between a client's text and its execution. */
export function createAdmission(
  supergraph: LoadedSupergraph,
  plans: PlanCache,
  {
    reporter,
    config: { hooks },
    log,
  }: { readonly reporter: LimitReporter; readonly config: Config; readonly log: Log },
): Admit {
  const { apiSchema: schema, costHints: hints, overrideLabels } = supergraph;

  return async ({ query, operationName, variables: given, visit, takesParts }) => {
    const { caller, requestId } = visit;
    const client = clientOf(caller, visit.address);
    try {
      const known = await plans.operationOf(query, operationName || undefined, client);
      const { definition, fragments } = known;
      const variables = given ?? {};
      const breaches = new Map(known.breaches);
      const limits = reporter.limits(breaches);
      const coerced = checkVariables(schema, definition.variableDefinitions ?? [], variables, limits);
      checkCost(definition, { schema, hints, fragments, variables: coerced }, limits);
      if (breaches.size > 0)
        reporter.measured(breaches.values(), { requestId, operation: definition.name?.value.slice(0, 100) });

      const { granted, labels } =
        hooks.decidePolicy || hooks.decideOverride
          ? await decide(hooks, { requirements: known.requirements, labels: overrideLabels }, visit, log)
          : undecided;
      const planVariant = {
        granted,
        labels,
        caller,
        percentile: overrideLabels.length > 0 ? percentileOf(caller) : 0,
        switches: Object.fromEntries(known.switches.map((name) => [name, coerced[name]])),
        takesParts: takesParts && known.hasDefers,
      };
      const { operation, variant, refusalAt } = await plans.planOf(known, planVariant, client);
      return { operation, variant, variables, coerced, refusalAt };
    } catch (error) {
      reporter.refused(error);
      throw error;
    }
  };
}
