import {
  changesPath,
  Failure,
  serveHttp,
  serveSockets,
  type Environment,
  type LogDestination,
  type SettingsShape,
} from '@orrery/runtime';
import { changesRoute } from '../cache/changes-route.ts';
import { feedPath, feedRoute } from '../references/feed-route.ts';
import type { ServiceDefinition } from '../service.ts';
import { graphqlRoute, maxRequestBytes } from './graphql-route.ts';
import { openService } from './open-service.ts';
import { operateSubscriptions } from './operate-subscriptions.ts';

export interface RunningService extends AsyncDisposable {
  /** The GraphQL endpoint. */
  readonly url: string;
}

/** Runs a service in this process. Disposing it drains its requests, then stops its jobs and closes its pools. */
export async function startService<Tables, Loaders, State, Shape extends SettingsShape>(
  service: ServiceDefinition<Tables, Loaders, State, Shape>,
  env: Environment,
  logDestination?: LogDestination,
): Promise<RunningService> {
  if (Number.parseInt(process.versions.node, 10) < 24)
    throw new Failure(
      'A service needs Node 24. "orrery up", "orrery serve" and "orrery test" bring their own.',
    );
  await using stack = new AsyncDisposableStack();
  const opened = stack.use(await openService(service, env, logDestination));
  const { settings, log, metrics, tail, cache, isReady } = opened;
  const graphql = stack.use(graphqlRoute(opened));
  const routes = {
    ...opened.routes,
    '/graphql': graphql.route,
    ...(cache && { [`/graphql${changesPath}`]: changesRoute(cache) }),
    ...(tail && { [feedPath]: feedRoute(tail, settings.ORRERY_SERVICE_SECRET) }),
  };
  const upgrade = serveSockets({
    maxMessageBytes: maxRequestBytes(settings),
    watchToken: opened.watchToken,
    open: async (connection) => operateSubscriptions(opened, connection),
  });
  const http = stack.use(await serveHttp({ settings, log, metrics, routes, upgrade, isReady }));

  const url = `${http.origin}/graphql`;
  log.info({ url }, 'ready');
  return Object.assign(stack.move(), { url });
}
