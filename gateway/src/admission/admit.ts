import { hash } from 'node:crypto';
import type { PlanNode, SubscriptionNode } from '@apollo/query-planner';
import { weightOf, withCode } from '@orrery/runtime';
import { getOperationAST, GraphQLError, type DocumentNode, type OperationDefinitionNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import { fragmentsOf, type Fragments } from '../planning/fragments.ts';
import { safeVariables } from '../planning/safe-names.ts';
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

/** What is the same for every request of one operation. */
export interface PreparedOperation {
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
  readonly fragments: Fragments;
  /** The definition under safe names, as it was planned. */
  readonly planned: OperationDefinitionNode;
  /** Undefined if no subgraph is needed, as for introspection. */
  readonly plan: PlanNode | SubscriptionNode | undefined;
}

export interface Admitted {
  readonly operation: PreparedOperation;
  /** As the client sent them. */
  readonly variables: DataObject;
  /** With the operation's defaults. */
  readonly coerced: DataObject;
}

/** Throws the reason for a refusal, or an `AggregateError` of several. */
export type Admit = (request: OperationRequest) => Promise<Admitted>;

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
export function createAdmission(supergraph: LoadedSupergraph, settings: GatewaySettings): Admit {
  const { apiSchema: schema, costHints: hints } = supergraph;
  const prepared = new LRUCache<string, PreparedOperation>({ max: 2000, maxSize: cacheBytes });

  function checkRequest(
    { definition, fragments }: Pick<PreparedOperation, 'definition' | 'fragments'>,
    given: DataObject,
  ): DataObject {
    const variables = checkVariables(schema, definition.variableDefinitions ?? [], given, settings);
    checkCost(definition, { schema, hints, fragments, variables, settings });
    return variables;
  }

  return async (request) => {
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
    const fragments = fragmentsOf(document);
    const coerced = checkRequest({ definition, fragments }, variables);

    const renamed = supergraph.names.rename(document);
    const { node: plan } = await supergraph
      .plan(renamed, name, safeVariables(variables))
      .catch((error: unknown) => {
        throw error instanceof GraphQLError ? withCode('GRAPHQL_VALIDATION_FAILED', error) : error;
      });
    const operation = { document, definition, fragments, planned: selectOperation(renamed, name), plan };
    prepared.set(key, operation, { size: weightOf(document) });
    return { operation, variables, coerced };
  };
}
