import type { ApolloServerPlugin, GraphQLRequestListener } from '@apollo/server';
import { errorCount } from '@orrery/runtime';
import type { DocumentNode } from 'graphql';
import { maxAgeOf } from '../schema/cache-hints.ts';

/** Sets `Cache-Control` from the schema's hints. Apollo's own plugin does this by wrapping every resolver call. */
export function cacheControl(): ApolloServerPlugin {
  const maxAges = new WeakMap<DocumentNode, number>();
  const listener: GraphQLRequestListener<object> = {
    async willSendResponse({ schema, document, request, response }): Promise<void> {
      let maxAge = 0;
      if (document && errorCount(response) === 0 && !request.http?.headers.has('authorization')) {
        maxAge = maxAges.get(document) ?? maxAgeOf(schema, document);
        maxAges.set(document, maxAge);
      }
      response.http.headers.set('cache-control', maxAge > 0 ? `public, max-age=${maxAge}` : 'no-store');
    },
  };
  return { requestDidStart: async () => listener };
}
