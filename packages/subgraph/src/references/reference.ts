import { subgraphUnavailable, type ApiError } from '@orrery/runtime';
import type { AnyColumnWithTable, Transaction } from 'kysely';
import type { ParseId } from '../input/ids.ts';
import type { CallService, ServiceQuery } from './call-service.ts';

export interface CleanUp {
  /** The most rows to handle in this call. */
  readonly limit: number;
  /** When the owner deleted it. If the owner no longer knows, it is when that was noticed. */
  readonly deletedAt: string;
}

/** Another service's entity whose ids this service stores. The kit keeps those ids from dangling. */
export interface Reference<Tables> {
  /** The entity's type name. Its owner logs `<entity>.deleted`. */
  readonly entity: string;
  /** An `_entities` query on the owner, which gives null for an id that is missing or hidden. */
  readonly lookUp: ServiceQuery<{ _entities: readonly (object | null)[] }, { keys: object[] }>;
  readonly parseId: ParseId<string | number>;
  /** The error for a write that refers to one that is not there. */
  missing(id: string): ApiError;
  /** The columns that hold its ids. Each needs an index that starts with it. */
  readonly storedIn: readonly AnyColumnWithTable<Tables, keyof Tables>[];
  /**
   * Removes a batch of what depends on a deleted one, and gives the number of rows that it changed. It is called
   * again, in a new transaction, until it gives 0 or nothing. It may be called after that too.
   */
  forget(transaction: Transaction<Tables>, id: string, cleanUp: CleanUp): Promise<number | void>;
}

/** Asks the owner which of the ids it does not have. */
export async function missingIds<Tables>(
  { entity, lookUp }: Reference<Tables>,
  ids: readonly string[],
  callService: CallService,
): Promise<string[]> {
  if (ids.length === 0) return [];
  const answer = await callService(lookUp, { keys: ids.map((id) => ({ __typename: entity, id })) }).catch(
    // Whatever the owner has against this question is nothing that the writer did.
    (error: unknown) => Promise.reject(subgraphUnavailable(lookUp.service, error)),
  );
  return ids.filter((_, index) => answer._entities[index] === null);
}
