import type { Log } from '@orrery/runtime';
import type { Config } from '../config/read-config.ts';
import type { GatewaySettings } from '../config/settings.ts';
import type { Visit } from '../config/types.ts';
import type { Admitted } from '../planning/operation.ts';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { checkVariables } from './check-variables.ts';
import { checkCost } from './cost.ts';
import { decide, undecided } from './decisions.ts';
import { percentileOf } from './override-labels.ts';
import type { PlanCache } from './plan-cache.ts';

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
    settings,
    config: { hooks },
    log,
  }: { readonly settings: GatewaySettings; readonly config: Config; readonly log: Log },
): Admit {
  const { apiSchema: schema, costHints: hints, overrideLabels } = supergraph;

  return async ({ query, operationName, variables: given, visit, takesParts }) => {
    const known = plans.operationOf(query, operationName || undefined);
    const { definition, fragments } = known;
    const variables = given ?? {};
    const coerced = checkVariables(schema, definition.variableDefinitions ?? [], variables, settings);
    checkCost(definition, { schema, hints, fragments, variables: coerced, settings });

    const { caller } = visit;
    const { granted, labels } =
      hooks.decidePolicy || hooks.decideOverride
        ? await decide(hooks, { requirements: known.requirements, labels: overrideLabels }, visit, log)
        : undecided;
    const { operation, variant, refusalAt } = plans.planOf(known, {
      granted,
      labels,
      caller,
      percentile: overrideLabels.length > 0 ? percentileOf(caller) : 0,
      switches: Object.fromEntries(known.switches.map((name) => [name, coerced[name]])),
      takesParts: takesParts && known.hasDefers,
    });
    return { operation, variant, variables, coerced, refusalAt };
  };
}
