import { HeaderMap, type GraphQLResponse } from '@apollo/server';
import { presentError } from '../errors/present-error.ts';
import type { RequestScope } from '../http/request-scope.ts';

interface Result {
  readonly data?: Record<string, unknown> | null;
  readonly errors?: readonly unknown[];
  readonly extensions?: Record<string, unknown> | undefined;
}

/**
 * The answer of a plugin's `responseForOperation`, which is how an executor of our own enters Apollo Server.
 * Its `gateway` option would do too, but that wraps each request in an object with getters, which V8 allocates
 * among long-lived objects. They keep the whole response from young collections, at a fifth more CPU.
 */
export function respondWith({ data, errors, extensions }: Result, scope: RequestScope): GraphQLResponse {
  return {
    http: { status: data === undefined ? 400 : undefined, headers: new HeaderMap() },
    body: {
      kind: 'single',
      singleResult: { errors: errors?.map((error) => presentError(error, scope)), data, extensions },
    },
  };
}
