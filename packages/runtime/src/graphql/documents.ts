import {
  GraphQLError,
  parse,
  specifiedRules,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type ValidationRule,
} from 'graphql';
import { withCode } from '../errors/with-code.ts';

/** Parses a query, or throws GRAPHQL_PARSE_FAILED. `check` sees the text first, and may meet the syntax error itself. */
export function parseQuery(query: string, check?: (query: string) => void): DocumentNode {
  try {
    check?.(query);
    return parse(query);
  } catch (error) {
    throw error instanceof GraphQLError ? withCode('GRAPHQL_PARSE_FAILED', error) : error;
  }
}

/** Throws an `AggregateError` of GRAPHQL_VALIDATION_FAILED unless the document follows the rules. */
export function requireValid(
  schema: GraphQLSchema,
  document: DocumentNode,
  rules: readonly ValidationRule[] = specifiedRules,
): void {
  const errors = validate(schema, document, rules, { maxErrors: 10 });
  if (errors.length > 0)
    throw new AggregateError(errors.map((error) => withCode('GRAPHQL_VALIDATION_FAILED', error)));
}

/** About the bytes that a cached document takes: its text, and for each token its share of what is planned or compiled. */
export function weightOf({ loc, tokenCount = 1 }: DocumentNode): number {
  return 3 * (loc?.end ?? 0) + 1000 * tokenCount;
}
