import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { Defer20220824Handler } from '@apollo/client/incremental';
import { SetContextLink } from '@apollo/client/link/context';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { relayStylePagination } from '@apollo/client/utilities';
import { OperationTypeNode } from 'graphql';
import { resumingClient } from './resume.ts';
import type { Session } from './session.ts';

async function sha256(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function createApolloClient(url: string, session: Session): ApolloClient {
  const overHttp = ApolloLink.from([
    new SetContextLink(async () => ({ headers: { authorization: await session.authorization() } })),
    new PersistedQueryLink({ sha256, useGETForHashedQueries: true }),
    // The gateway's CSRF prevention asks this header of a GET.
    new HttpLink({ uri: url, headers: { 'apollo-require-preflight': 'true' } }),
  ]);
  return new ApolloClient({
    link: ApolloLink.split(
      ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
      new GraphQLWsLink(resumingClient(url, session)),
      overHttp,
    ),
    incrementalHandler: new Defer20220824Handler(),
    cache: new InMemoryCache({
      possibleTypes: {
        CelestialBody: ['Planet', 'Satellite'],
        Details: ['InhabitedPlanetDetails', 'UninhabitedPlanetDetails'],
      },
      typePolicies: {
        Query: { fields: { articles: relayStylePagination(['filter', 'orderBy']) } },
        // These have no id, so two queries' fields of one have to be merged.
        Details: { merge: true },
        Totals: { merge: true },
        Votes: { merge: true },
      },
    }),
  });
}
