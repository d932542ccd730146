import { cacheExchange, Client, fetchExchange, mapExchange, makeOperation } from '@urql/core';
import type { Session } from './session.ts';

export function createUrqlClient(url: string, session: Session): Client {
  const authorize = mapExchange({
    async onOperation(operation) {
      // The gateway's CSRF prevention asks the second header of a GET, which is how urql sends queries.
      const headers = { authorization: await session.authorization(), 'apollo-require-preflight': 'true' };
      return makeOperation(operation.kind, operation, { ...operation.context, fetchOptions: { headers } });
    },
  });
  // Subscriptions go over server-sent events, so there is no second library.
  return new Client({ url, fetchSubscriptions: true, exchanges: [cacheExchange, authorize, fetchExchange] });
}
