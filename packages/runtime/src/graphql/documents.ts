import {
  GraphQLError,
  NoSchemaIntrospectionCustomRule,
  specifiedRules,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type ValidationRule,
} from 'graphql';
import { withCode } from '../errors/with-code.ts';

/** Lexes or parses a query, or throws GRAPHQL_PARSE_FAILED. */
export function readingSyntax<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof GraphQLError ? withCode('GRAPHQL_PARSE_FAILED', error) : error;
  }
}

export function documentRules(hasIntrospection: boolean): readonly ValidationRule[] {
  return hasIntrospection ? specifiedRules : [...specifiedRules, NoSchemaIntrospectionCustomRule];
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

/** About the memory that a parsed document takes: its text, and for each token the token itself and its nodes. */
export function documentBytes({ loc, tokenCount = 1 }: DocumentNode): number {
  return 1000 + 2 * (loc?.end ?? 0) + 300 * tokenCount;
}
