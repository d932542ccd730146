import { GraphQLScalarType } from 'graphql';

/** An instant in UTC, cut to the milliseconds that clients' date types hold. */
function serializeInstant(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'string' && value.length === 27) return `${value.slice(0, 23)}Z`;
  return new Date(String(value)).toISOString();
}

/**
 * These scalars let any input through, typed `unknown`, for the rules to parse. A scalar that throws
 * fails the whole operation, in English and with no path; a rule fails one field and names every fault.
 */
export const scalars: Readonly<Record<string, GraphQLScalarType>> = {
  BigDecimal: new GraphQLScalarType({ name: 'BigDecimal', serialize: String }),
  Date: new GraphQLScalarType({ name: 'Date', serialize: String }),
  DateTime: new GraphQLScalarType({ name: 'DateTime', serialize: serializeInstant }),
};
