import type { IncomingMessage } from 'node:http';
import { fileURLToPath } from 'node:url';
import { connect, tailEvents } from '@orrery/postgres';
import {
  bearerToken,
  clientAddress,
  createKeyRing,
  createLog,
  createTokenVerifier,
  Failure,
  fetchKeys,
  jwksUrl,
  repeat,
  serveHttp,
  type Environment,
  type LogDestination,
  type RequestScope,
  type SettingsShape,
} from '@orrery/runtime';
import { sql } from 'kysely';
import { serviceCaller } from '../references/call-service.ts';
import { feedPath, feedRoute } from '../references/feed-route.ts';
import { buildSchema } from '../schema/build-schema.ts';
import type { ServiceContext, ServiceDefinition, ServiceRequest } from '../service.ts';
import { readServiceSettings } from '../settings.ts';
import { startGraphqlRoute } from './graphql-route.ts';
import { kitJobs } from './kit-jobs.ts';
import { prepareDatabase } from './prepare-database.ts';
import { responseBudget } from './response-budget.ts';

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
  type Context = ServiceContext<Tables, Loaders, State>;
  const { settings, databaseUrl, urlOf } = readServiceSettings(service, env);
  const keysUrl = jwksUrl(settings);
  const loadKeys = service.loadPublicKeys ?? (keysUrl && (() => fetchKeys(keysUrl)));
  if (!loadKeys)
    throw new Failure('Wrong settings: AUTH_URL or ORRERY_JWKS_URL must say where the signing keys are.');
  const log = await createLog(service.name, settings, logDestination);
  const schema = buildSchema<Context>({
    file: fileURLToPath(new URL('schema.graphql', service.directory)),
    resolvers: service.resolvers,
    owners: service.owners ?? {},
    afterMutation: (context) => void (context.loaders = service.createLoaders(context)),
  });

  await using stack = new AsyncDisposableStack();
  const database = await prepareDatabase(service, databaseUrl, settings, log);
  const db = stack.use(connect<Tables>(database));
  // Background work has a pool of its own: it takes no connection from a request, and it may run longer.
  const jobsDb = stack.use(
    connect<Tables>({
      ...database,
      log: log.child({ background: true }),
      poolSize: 3,
      statementTimeoutMs: 60_000,
    }),
  );
  const tail = stack.use(await tailEvents({ ...database, db: jobsDb }));
  const keys = createKeyRing(() => loadKeys(jobsDb));
  const resources = { db, log, settings, verifyToken: createTokenVerifier(keys, settings) };
  const state = await service.setUp(resources);

  async function createContext(request: IncomingMessage, scope: RequestScope): Promise<Context> {
    const serviceRequest: ServiceRequest<Tables> = {
      db,
      scope,
      spend: responseBudget(settings.ORRERY_MAX_RESPONSE_BYTES),
      caller: await resources.verifyToken(bearerToken(request.headers.authorization)),
      address: clientAddress(request, settings.ORRERY_TRUSTED_PROXIES),
      callService: serviceCaller({
        urlOf,
        timeoutMs: settings.ORRERY_SERVICE_TIMEOUT_MS,
        requestId: scope.id,
      }),
    };
    return { ...serviceRequest, state, loaders: service.createLoaders(serviceRequest) };
  }

  const jobs = [
    keys.job,
    ...kitJobs({ db: jobsDb, log, settings, urlOf, references: service.references ?? [] }),
    ...(service.jobs?.({ ...resources, db: jobsDb }) ?? []),
  ];
  for (const job of jobs) stack.use(repeat(job, log));

  const graphql = stack.use(await startGraphqlRoute({ schema, settings, log, createContext }));
  const http = stack.use(
    await serveHttp({
      settings,
      log,
      routes: {
        ...service.routes?.(resources),
        '/graphql': graphql.route,
        [feedPath]: feedRoute(tail, settings.ORRERY_SERVICE_SECRET),
      },
      isReady: () => sql`select 1`.execute(jobsDb).then(Boolean, () => false),
    }),
  );
  const url = `${http.origin}/graphql`;
  log.info({ url }, 'ready');
  return Object.assign(stack.move(), { url });
}
