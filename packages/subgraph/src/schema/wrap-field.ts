import { defaultFieldResolver, type GraphQLField, type GraphQLFieldResolver } from 'graphql';

export type Arguments = Record<string, unknown>;
export type Resolver<Context> = GraphQLFieldResolver<unknown, Context, Arguments>;
export type Field<Context> = GraphQLField<unknown, Context, Arguments>;

/** Wraps whatever answers a client's call of a field: for a subscription, the function that opens it. */
export function wrapField<Context>(
  field: Field<Context>,
  wrap: (inner: Resolver<Context>) => Resolver<Context>,
): void {
  if (field.subscribe) field.subscribe = wrap(field.subscribe);
  else field.resolve = wrap(field.resolve ?? defaultFieldResolver);
}
