import { OperationTypeNode, type GraphQLSchema } from 'graphql';
import { collectFields } from 'graphql/execution/collectFields.js';
import type { Admitted } from '../planning/operation.ts';
import type { RateLimit } from './rate-limit.ts';

function mutationCount(schema: GraphQLSchema, { operation, coerced }: Admitted): number {
  const { definition, fragments } = operation;
  const type = schema.getMutationType();
  if (!type || definition.operation !== OperationTypeNode.MUTATION) return 0;
  const fields = collectFields(schema, Object.fromEntries(fragments), coerced, type, definition.selectionSet);
  return [...fields.values()].filter(([field]) => field?.name.value !== '__typename').length;
}

/** Each field of a mutation counts as a request, before any of them runs. The request itself has paid for the first. */
export async function chargeMutations(
  rateLimit: RateLimit,
  client: string,
  schema: GraphQLSchema,
  admitted: Admitted,
): Promise<void> {
  const count = mutationCount(schema, admitted);
  if (count > 1) await rateLimit(client, count - 1);
}
