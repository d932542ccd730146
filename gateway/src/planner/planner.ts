import { operationFromDocument, type Schema } from '@apollo/federation-internals';
import { QueryPlanner } from '@apollo/query-planner';
import { GraphQLError, Kind, visit, type GraphQLSchema, type OperationDefinitionNode } from 'graphql';
import { inlineFragments } from '../planning/inline-fragments.ts';
import { mapCalls, type Plan } from '../planning/plan-nodes.ts';
import type { Choices, QueryPlan } from '../planning/protocol.ts';
import { createSafeNames } from '../planning/safe-names.ts';
import { isCondition } from '../planning/switches.ts';
import type { ValidOperation } from '../planning/valid-operation.ts';
import { applyConditions } from './apply-conditions.ts';
import { disguiseNumbers } from './exact-literals.ts';
import { normaliseOperation } from './normalise-operation.ts';
import { deferredPlanner } from './plan-deferred.ts';
import { supergraphForPlanner } from './planner-supergraph.ts';
import type { ReadSupergraph } from './read-supergraph.ts';
import { requireReached } from './require-reached.ts';
import { restoreTwins } from './restore-twins.ts';
import { shareSelections } from './share-selections.ts';
import { pruning, tuneApollo } from './tune-apollo.ts';
import { findExplosions, hideShareable, type Explosions } from './type-explosion.ts';

export interface Planner {
  readonly apiSchema: GraphQLSchema;
  /** Throws a `GraphQLError` if the operation is at fault. */
  plan(operation: ValidOperation, choices: Choices): QueryPlan;
}

/** Apollo's default of 10,000 takes seconds on a large graph, to save a call in forty. */
const maxEvaluatedPlans = 100;

/** A schema's syntax tree is kept only to point errors at it. */
function forgetSource(supergraph: Schema): void {
  for (const element of [...supergraph.allSchemaElement(), ...supergraph.toAPISchema().allSchemaElement()])
    for (const each of [element, ...element.appliedDirectives]) each.sourceAST = undefined;
}

/** Apollo's planner, between the rewrites that it needs to be right and quick. */
export function createPlanner(supergraph: ReadSupergraph): Planner {
  const { apiSchema, facts } = supergraph;
  const names = createSafeNames(facts.fieldNames);
  tuneApollo();
  const own = supergraphForPlanner(supergraph);
  for (const { schema } of new Set([supergraph.federated, own])) forgetSource(schema);
  const subgraphs = own.subgraphs().values();
  hideShareable(subgraphs);
  const planner = new QueryPlanner(own, {
    incrementalDelivery: { enableDefer: true },
    debug: { maxEvaluatedPlans },
  });
  const usual = findExplosions(subgraphs, facts.subtypes, false);
  const thorough = findExplosions(subgraphs, facts.subtypes, true);
  const planDeferred = deferredPlanner(supergraph);

  function askApollo(exact: OperationDefinitionNode, { labels }: Choices): Plan {
    const { normalised, restore } = disguiseNumbers(exact);
    const operation = operationFromDocument(own.apiSchema(), {
      kind: Kind.DOCUMENT,
      definitions: [normalised],
    });
    const { node } = planner.buildQueryPlan(operation, {
      overrideConditions: new Map(labels),
      // It is an estimate, and refuses operations that plan well within the deadline.
      nonLocalSelectionsLimitDisabled: true,
    });
    return restore ? mapCalls(node, restore) : node;
  }

  function plan(
    operation: ValidOperation,
    choices: Choices,
    explosions: Explosions,
    keepsEveryEnd: boolean,
  ): QueryPlan {
    pruning.keepsEveryEnd = keepsEveryEnd;
    const { selectionSet, labels } = inlineFragments(operation, choices);
    const definition = { ...operation.definition, selectionSet };
    const normalised = normaliseOperation(supergraph, { names, explosions }, definition, choices);
    const root = apiSchema.getRootType(normalised.operation);
    if (!root || normalised.selectionSet.selections.length === 0)
      return { plan: undefined, conditions: new Map() };

    const whole = visit(normalised, { Directive: (node) => (isCondition(node) ? null : undefined) });
    const ask = (each: OperationDefinitionNode): Plan => askApollo(each, choices);
    const node = labels.length > 0 ? planDeferred(whole, ask) : ask(whole);
    requireReached(root, whole.selectionSet, node);
    const real = restoreTwins(own, node);
    const made =
      whole === normalised
        ? { plan: real, conditions: new Map() }
        : applyConditions(facts, own.subgraphs(), normalised.selectionSet, real);
    return { ...made, plan: mapCalls(made.plan, (fetch) => shareSelections(own.subgraphs(), fetch)) };
  }

  return {
    apiSchema,
    plan(operation, choices) {
      for (const [explosions, keepsEveryEnd] of [
        [usual, false],
        [usual, true],
      ] as const) {
        try {
          return plan(operation, choices, explosions, keepsEveryEnd);
        } catch (error) {
          // Any other may mean that the attempt left out the only way. The next leaves out less.
          if (error instanceof GraphQLError) throw error;
        }
      }
      return plan(operation, choices, thorough, true);
    },
  };
}
