import { GraphQLError } from 'graphql';

/** Gives a graphql-js error the code that Apollo Server would. */
export function withCode(code: string, { message, source, positions }: GraphQLError): GraphQLError {
  return new GraphQLError(message.slice(0, 1000), {
    source,
    positions: positions?.slice(0, 2),
    extensions: { code },
  });
}
