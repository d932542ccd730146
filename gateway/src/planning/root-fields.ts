import type { GraphQLSchema } from 'graphql';
import { collectFields } from 'graphql/execution/collectFields.js';
import type { Admitted } from './operation.ts';

/** The response key and the name of each root field that a request runs. */
export function rootFields(schema: GraphQLSchema, { operation, coerced }: Admitted): [string, string][] {
  const { definition, fragments } = operation;
  const type = schema.getRootType(definition.operation);
  const fields = type
    ? collectFields(schema, Object.fromEntries(fragments), coerced, type, definition.selectionSet)
    : [];
  return [...fields]
    .map(([key, [field]]): [string, string] => [key, field?.name.value ?? key])
    .filter(([, name]) => name !== '__typename');
}
