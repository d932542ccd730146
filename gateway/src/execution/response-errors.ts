import { ApiError, hasClientCode, limitErrors, withoutInternals } from '@orrery/runtime';
import { GraphQLError } from 'graphql';
import type { SubgraphError } from '../subgraphs/subgraph-answer.ts';
import type { LocatedError } from './locate-errors.ts';

/** The subgraphs' own errors, and those met in completing the response that they do not already explain. */
export function withUnexplained(
  reported: readonly LocatedError[],
  met: readonly LocatedError[],
): LocatedError[] {
  const explained = new Set(
    reported.flatMap(({ path = [] }) => path.map((_, end) => path.slice(0, end + 1).join('.'))),
  );
  return [...reported, ...met.filter(({ path = [] }) => !explained.has(path.join('.')))];
}

const gistOf = (error: LocatedError['error']): string =>
  JSON.stringify([error.message, error instanceof ApiError ? error.code : error.extensions]);

/** The subgraphs' errors that have found no place in the response, as when a path is empty or leads nowhere. Each goes once, with no path. */
export function unshown(received: readonly SubgraphError[], shown: readonly LocatedError[]): LocatedError[] {
  if (received.length === 0) return [];
  const left = new Map(received.map((error) => [gistOf(error), error]));
  for (const { error } of shown) left.delete(gistOf(error));
  // Sorted, so that the answer does not depend on which call ended first.
  return [...left].toSorted(([a], [b]) => (a < b ? -1 : 1)).map(([, error]) => ({ error, path: undefined }));
}

function asShown(error: LocatedError['error']): LocatedError['error'] {
  if (error instanceof ApiError || !error.isPublic || hasClientCode(error.extensions)) return error;
  const { code: _, ...details } = withoutInternals(error.extensions);
  return new ApiError('INTERNAL_SERVER_ERROR', { en: error.message, fr: error.message }, { details });
}

export function toGraphqlErrors(located: readonly LocatedError[], maxErrors = Infinity): GraphQLError[] {
  return limitErrors(located, maxErrors)
    .map((item): LocatedError =>
      item instanceof ApiError ? { path: undefined, error: item } : { ...item, error: asShown(item.error) },
    )
    .map(({ path, error }) =>
      error instanceof ApiError
        ? new GraphQLError(error.message, { path, originalError: error })
        : // A subgraph's `http` would be taken for Apollo Server's own complaint.
          new GraphQLError(error.message, { path, extensions: { ...error.extensions, http: undefined } }),
    );
}
