import type { CompiledOperation } from '@orrery/runtime';
import { executeSync, responsePathAsArray, type GraphQLError, type GraphQLFieldResolver } from 'graphql';
import type { Admitted } from '../planning/operation.ts';
import type { SafeNames } from '../planning/safe-names.ts';
import { isDataObject, type DataObject } from '../subgraphs/subgraph-answer.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { invalidValue, nullViolation } from './completion-errors.ts';
import type { Fault, Faults } from './faults.ts';

export interface Completion {
  readonly data: DataObject | null;
  /** The errors met on the way. */
  readonly met: readonly Fault[];
}

interface Merged {
  readonly tree: DataObject;
  readonly faults: Faults;
  readonly maxErrors: number;
}

const lost = new Error('lost');

/** Shapes the merged data into the client's response, and answers introspection: compiled, or with graphql-js. */
export function completeResponse(
  { apiSchema: schema }: LoadedSupergraph,
  names: SafeNames,
  { operation: { document, definition }, variables, coerced }: Admitted,
  compiled: CompiledOperation | undefined,
  { tree, faults, maxErrors }: Merged,
): Completion {
  const operationName = definition.name?.value;
  let losses = 0;

  const fieldResolver: GraphQLFieldResolver<unknown, unknown> = (
    parent,
    _,
    __,
    { fieldNodes: [node], path },
  ) => {
    const key = node ? names.keyOf(node) : '';
    const value = isDataObject(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
    if (value !== undefined || losses > maxErrors || !faults.lossAt(responsePathAsArray(path))) return value;
    losses++;
    return lost;
  };

  function toFault({ originalError, message, path = [] }: GraphQLError): Fault {
    if (originalError === lost) return { path, error: faults.lossAt(path) ?? invalidValue };
    const coordinate = /^Cannot return null for non-nullable field (.+)\.$/.exec(message)?.[1];
    if (coordinate) return { path, error: nullViolation(coordinate) };
    // An object of unknown type may be one whose `__typename` a failed call was to bring.
    return { path, error: faults.lossAt([...path, '__typename']) ?? invalidValue };
  }

  const quick = compiled?.({ rootValue: tree, variables: coerced, fieldResolver, maxErrors });
  if (quick instanceof Promise) throw new Error('Completing merged data has nothing to wait for');
  const result =
    quick ??
    executeSync({
      schema,
      document,
      operationName,
      variableValues: variables,
      rootValue: tree,
      fieldResolver,
    });
  return { data: result.data ?? null, met: result.errors?.slice(0, maxErrors + 1).map(toFault) ?? [] };
}
