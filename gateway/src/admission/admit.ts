import { hash } from 'node:crypto';
import { weightOf, withCode } from '@orrery/runtime';
import { getOperationAST, GraphQLError, type DocumentNode, type OperationDefinitionNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import { fragmentsOf } from '../planning/fragments.ts';
import type { Admitted, PlannedOperation, ValidOperation } from '../planning/operation.ts';
import type { Planner } from '../planning/planner.ts';
import type { GatewaySettings } from '../settings.ts';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { checkDocument } from './check-document.ts';
import { checkVariables } from './check-variables.ts';
import { checkCost } from './cost.ts';

export interface OperationRequest {
  readonly query: string;
  readonly operationName?: string | null;
  readonly variables?: DataObject | null;
}

/** Throws the reason for a refusal, or an `AggregateError` of several. */
export type Admit = (request: OperationRequest) => Admitted;

const cacheBytes = 20 * 1024 * 1024;

function selectOperation(document: DocumentNode, name: string | undefined): OperationDefinitionNode {
  const definition = getOperationAST(document, name);
  if (definition) return definition;
  const message = name
    ? `Unknown operation named "${name}".`
    : 'Must provide operation name if query contains multiple operations.';
  throw withCode('OPERATION_RESOLUTION_FAILURE', new GraphQLError(message));
}

/** Everything between a client's text and its execution, whichever transport brought it. */
export function createAdmission(
  supergraph: LoadedSupergraph,
  planner: Planner,
  settings: GatewaySettings,
): Admit {
  const { apiSchema: schema, costHints: hints } = supergraph;
  const prepared = new LRUCache<string, PlannedOperation>({ max: 2000, maxSize: cacheBytes });

  function checkRequest({ definition, fragments }: ValidOperation, given: DataObject): DataObject {
    const variables = checkVariables(schema, definition.variableDefinitions ?? [], given, settings);
    checkCost(definition, { schema, hints, fragments, variables, settings });
    return variables;
  }

  return (request) => {
    const name = request.operationName || undefined;
    const variables = request.variables ?? {};
    const key = hash('sha256', `${name?.length}:${name}${request.query}`, 'base64');
    const known = prepared.get(key);
    if (known) return { operation: known, variables, coerced: checkRequest(known, variables) };

    const document = checkDocument(request.query, schema, settings);
    const definition = selectOperation(document, name);
    if (!schema.getRootType(definition.operation)) {
      throw withCode(
        'GRAPHQL_VALIDATION_FAILED',
        new GraphQLError(`This graph has no ${definition.operation}s.`),
      );
    }
    const valid = { document, definition, fragments: fragmentsOf(document) };
    const coerced = checkRequest(valid, variables);
    const operation = planner.plan(valid);
    prepared.set(key, operation, { size: weightOf(document) });
    return { operation, variables, coerced };
  };
}
