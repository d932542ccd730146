import { parseQuery, requireValid, withCode } from '@orrery/runtime';
import {
  getOperationAST,
  GraphQLError,
  NoFragmentCyclesRule,
  NoSchemaIntrospectionCustomRule,
  specifiedRules,
  UniqueFragmentNamesRule,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import type { GatewaySettings } from '../config/settings.ts';
import { fragmentsOf } from '../planning/fragments.ts';
import type { ValidOperation } from '../planning/operation.ts';
import { checkShape } from './check-shape.ts';
import { checkText } from './check-text.ts';

/** Parses and validates a query, each step after the limits that bound its work. */
function checkDocument(query: string, schema: GraphQLSchema, settings: GatewaySettings): DocumentNode {
  const document = parseQuery(query, (text) => checkText(text, settings));
  // Fragments can be expanded only if none leads back to itself. These rules take one pass.
  if (fragmentsOf(document).size > 0)
    requireValid(schema, document, [UniqueFragmentNamesRule, NoFragmentCyclesRule]);
  checkShape(document, settings);
  const rules = settings.ORRERY_INTROSPECTION
    ? specifiedRules
    : [...specifiedRules, NoSchemaIntrospectionCustomRule];
  requireValid(schema, document, rules);
  return document;
}

export function checkOperation(
  query: string,
  name: string | undefined,
  schema: GraphQLSchema,
  settings: GatewaySettings,
): ValidOperation {
  const document = checkDocument(query, schema, settings);
  const definition = getOperationAST(document, name);
  if (!definition) {
    const message = name
      ? `Unknown operation named "${name}".`
      : 'Must provide operation name if query contains multiple operations.';
    throw withCode('OPERATION_RESOLUTION_FAILURE', new GraphQLError(message));
  }
  if (!schema.getRootType(definition.operation))
    throw withCode(
      'GRAPHQL_VALIDATION_FAILED',
      new GraphQLError(`This graph has no ${definition.operation}s.`),
    );
  return { document, definition, fragments: fragmentsOf(document) };
}
