// One of our services as Apollo's documentation would serve it, with the same schema, resolvers, loaders and tables.
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { createRequestScope } from '../../../packages/runtime/src/index.ts';
import { openService } from '../../../packages/subgraph/src/server/open-service.ts';

const { service } = await import(`../../../services/${process.argv[2]}/src/service.ts`);
const { schema, createContext, settings, log } = await openService(service, {
  ...process.env,
  ORRERY_DATABASE_PREPARED_STATEMENTS: 'off',
});
await startStandaloneServer(new ApolloServer({ schema }), {
  listen: { host: '127.0.0.1', port: settings.ORRERY_PORT },
  context: ({ req }) =>
    createContext({
      request: req,
      scope: createRequestScope(req, log),
      authorization: req.headers.authorization,
    }),
});
