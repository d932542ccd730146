import { ApiError, limitErrors } from '@orrery/runtime';
import { GraphQLError } from 'graphql';
import type { Fault } from './faults.ts';

/** The subgraphs' own errors, and those met in completing the response that they do not already explain. */
export function withUnexplained(reported: readonly Fault[], met: readonly Fault[]): Fault[] {
  const explained = new Set(
    reported.flatMap(({ path = [] }) => path.map((_, end) => path.slice(0, end + 1).join('.'))),
  );
  return [...reported, ...met.filter(({ path = [] }) => !explained.has(path.join('.')))];
}

export function toGraphqlErrors(faults: readonly Fault[], maxErrors = Infinity): GraphQLError[] {
  return limitErrors(faults, maxErrors)
    .map((item): Fault => (item instanceof ApiError ? { path: undefined, error: item } : item))
    .map(({ path, error }) =>
      error instanceof ApiError
        ? new GraphQLError(error.message, { path, originalError: error })
        : // A subgraph's `http` would be taken for Apollo Server's own complaint.
          new GraphQLError(error.message, { path, extensions: { ...error.extensions, http: undefined } }),
    );
}
