import type { GraphQLSchema } from 'graphql';
import type { Admitted } from '../planning/operation.ts';
import { rootFields } from '../planning/root-fields.ts';
import type { RateLimit } from './rate-limit.ts';

/** Each field of a mutation counts as a request, before any of them runs. The request itself has paid for the first. */
export async function chargeMutations(
  rateLimit: RateLimit,
  client: string,
  schema: GraphQLSchema,
  mutation: Admitted,
): Promise<void> {
  const count = rootFields(schema, mutation).length;
  if (count > 1) await rateLimit(client, count - 1);
}
