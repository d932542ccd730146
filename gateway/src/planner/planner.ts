import { operationFromDocument } from '@apollo/federation-internals';
import { QueryPlanner } from '@apollo/query-planner';
import { withCode } from '@orrery/runtime';
import { GraphQLError, Kind, type OperationDefinitionNode } from 'graphql';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { questionForPlanner } from './ask-planner.ts';
import { splitIntoParts } from './deferred-parts.ts';
import { disguiseNumbers } from './exact-literals.ts';
import { inlineFragments } from './inline-fragments.ts';
import type { Choices, PlannedOperation, ValidOperation } from './operation.ts';
import { deferredPlanner } from './plan-deferred.ts';
import { mapFetches, type Plan } from './plan-nodes.ts';
import { supergraphForPlanner } from './planner-supergraph.ts';
import { requireReached } from './require-reached.ts';
import { restoreTwins } from './restore-twins.ts';
import { createSafeNames, type SafeNames } from './safe-names.ts';

export interface Planner {
  readonly names: SafeNames;
  plan(operation: ValidOperation, choices: Choices): PlannedOperation;
}

/** Apollo's planner, between the rewrites that it needs to be right. */
export function createPlanner(supergraph: LoadedSupergraph): Planner {
  const names = createSafeNames(supergraph.supergraphSchema);
  const own = supergraphForPlanner(supergraph);
  const planner = new QueryPlanner(own, { incrementalDelivery: { enableDefer: true } });

  const planDeferred = deferredPlanner(supergraph);

  function askApollo(exact: OperationDefinitionNode, { labels }: Choices): Plan {
    const { question, restore } = disguiseNumbers(exact);
    const operation = operationFromDocument(own.apiSchema(), {
      kind: Kind.DOCUMENT,
      definitions: [question],
    });
    const { node } = planner.buildQueryPlan(operation, { overrideConditions: new Map(labels) });
    if (!node || !restore) return node;
    if (node.kind !== 'Subscription') return mapFetches(node, restore);
    return { ...node, primary: restore(node.primary), rest: node.rest && mapFetches(node.rest, restore) };
  }

  function planFor(question: OperationDefinitionNode, choices: Choices, isDeferred: boolean): Plan {
    const root = supergraph.apiSchema.getRootType(question.operation);
    if (!root || question.selectionSet.selections.length === 0) return undefined;
    try {
      const node = isDeferred
        ? planDeferred(question, (each) => askApollo(each, choices))
        : askApollo(question, choices);
      requireReached(root, question.selectionSet, node);
      return restoreTwins(own, node);
    } catch (error) {
      throw error instanceof GraphQLError ? withCode('GRAPHQL_VALIDATION_FAILED', error) : error;
    }
  }

  function plan(operation: ValidOperation, choices: Choices): PlannedOperation {
    const { definition } = operation;
    const inlined = inlineFragments(operation, choices);
    const { selectionSet } = inlined;
    const question = questionForPlanner(supergraph, names, { ...definition, selectionSet }, choices);
    return {
      ...operation,
      variableDefinitions: question.variableDefinitions,
      plan: planFor(question, choices, inlined.labels.length > 0),
      response: splitIntoParts(definition, inlined),
    };
  }

  return { names, plan };
}
