import { ApiError } from '@orrery/runtime';
import { GraphQLError } from 'graphql';

/** A configuration may have a copy of graphql of its own, or none, so its errors are known by their shape. */
export function hookError(thrown: unknown): GraphQLError {
  const { message, extensions }: { message?: unknown; extensions?: unknown } = Object(thrown);
  return new GraphQLError(String(message ?? thrown), {
    extensions: { ...Object(extensions), http: undefined },
  });
}

/** For a function that can refuse a whole request, whose `ApiError` keeps its HTTP status. */
export const refusalFrom = (thrown: unknown): Error =>
  thrown instanceof ApiError ? thrown : hookError(thrown);

/** Runs one of a route's functions, whose errors are read as a hook's are. */
export function callFunction<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw refusalFrom(error);
  }
}
