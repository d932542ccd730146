import { GraphQLError } from 'graphql';

/** A configuration may have a copy of graphql of its own, or none, so its errors are known by their shape. */
export function hookError(thrown: unknown): GraphQLError {
  const { message, extensions }: { message?: unknown; extensions?: unknown } = Object(thrown);
  return new GraphQLError(String(message ?? thrown), {
    extensions: { ...Object(extensions), http: undefined },
  });
}
