// Apollo Gateway with its defaults, forwarding Authorization as its documentation shows.
import { readFileSync, watchFile } from 'node:fs';
import { ApolloGateway, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';

process.env.APOLLO_TELEMETRY_DISABLED = 'true';
const [file, port] = process.argv.slice(2);

const gateway = new ApolloGateway({
  async supergraphSdl({ update }) {
    watchFile(file, { interval: 250 }, () => {
      update(readFileSync(file, 'utf8'));
      console.log('supergraph reloaded');
    });
    return { supergraphSdl: readFileSync(file, 'utf8') };
  },
  buildService: ({ url }) =>
    new RemoteGraphQLDataSource({
      url,
      willSendRequest({ request, context }) {
        if (context.authorization) request.http?.headers.set('authorization', context.authorization);
      },
    }),
});
await startStandaloneServer(new ApolloServer({ gateway }), {
  listen: { host: '127.0.0.1', port: Number(port) },
  context: async ({ req }) => ({ authorization: req.headers.authorization }),
});
