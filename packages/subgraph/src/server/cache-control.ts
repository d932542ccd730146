import type { ApolloServerPlugin, GraphQLRequestListener } from '@apollo/server';
import { errorCount } from '@orrery/runtime';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { maxAgeOf } from '../schema/cache-hints.ts';

/** `Cache-Control` from the schema's hints. Give no document for an answer that has errors, or was asked for with a token. */
export function cachePolicy(schema: GraphQLSchema, document: DocumentNode | undefined): string {
  const maxAge = document ? maxAgeOf(schema, document) : 0;
  return maxAge > 0 ? `public, max-age=${maxAge}` : 'no-store';
}

/** Apollo's own plugin does this by wrapping every resolver call. */
export function cacheControl(): ApolloServerPlugin {
  const listener: GraphQLRequestListener<object> = {
    async willSendResponse({ schema, document, request, response }): Promise<void> {
      const isPublic = errorCount(response) === 0 && !request.http?.headers.has('authorization');
      response.http.headers.set('cache-control', cachePolicy(schema, isPublic ? document : undefined));
    },
  };
  return { requestDidStart: async () => listener };
}
