import { withCode } from '@orrery/runtime';
import {
  GraphQLError,
  NoSchemaIntrospectionCustomRule,
  parse,
  specifiedRules,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import type { GatewaySettings } from '../settings.ts';
import { checkShape } from './check-shape.ts';
import { checkText } from './check-text.ts';

function parseWithinLimits(query: string, settings: GatewaySettings): DocumentNode {
  try {
    checkText(query, settings);
    return parse(query);
  } catch (error) {
    throw error instanceof GraphQLError ? withCode('GRAPHQL_PARSE_FAILED', error) : error;
  }
}

/** Parses and validates a query, each step after the limits that bound its work. */
export function checkDocument(query: string, schema: GraphQLSchema, settings: GatewaySettings): DocumentNode {
  const document = parseWithinLimits(query, settings);
  checkShape(document, settings);
  const rules = settings.ORRERY_INTROSPECTION
    ? specifiedRules
    : [...specifiedRules, NoSchemaIntrospectionCustomRule];
  const errors = validate(schema, document, rules, { maxErrors: 10 });
  if (errors.length > 0)
    throw new AggregateError(errors.map((error) => withCode('GRAPHQL_VALIDATION_FAILED', error)));
  return document;
}
