import { fileURLToPath } from 'node:url';
import type { Borrower, EventTail } from '@orrery/postgres';
import {
  bearerToken,
  clientAddress,
  createLog,
  createMetrics,
  misspeltSettings,
  repeat,
  type Connection,
  type Environment,
  type Log,
  type LogDestination,
  type Metrics,
  type Routes,
  type SettingsShape,
} from '@orrery/runtime';
import type { GraphQLSchema } from 'graphql';
import { textAllowance } from '../loaders/long-text.ts';
import { fromPrimaryHeader, serviceCaller } from '../references/call-service.ts';
import { buildSchema } from '../schema/build-schema.ts';
import type { ServiceContext, ServiceDefinition, ServiceRequest } from '../service.ts';
import { readServiceSettings, type SubgraphSettings } from '../settings.ts';
import { meetOnce } from './meet-user.ts';
import { openStorage } from './open-storage.ts';
import { openTokens, requireTokenSource } from './open-tokens.ts';
import { responseBudget } from './response-budget.ts';
import { timeSlices, type InSlice } from './time-slices.ts';

/** Where an operation came from: an HTTP request or a socket. */
export type Origin = Pick<Connection, 'request' | 'scope' | 'authorization'> & {
  /** Aborted when the caller has hung up. */
  readonly gone?: AbortSignal;
};

/** A service with its database and its jobs running, and no server yet. */
export interface OpenService extends AsyncDisposable {
  readonly settings: SubgraphSettings;
  readonly log: Log;
  readonly metrics: Metrics;
  readonly schema: GraphQLSchema;
  /** Undefined for a service that has no database. */
  readonly tail: EventTail | undefined;
  readonly routes: Routes | undefined;
  readonly createContext: (origin: Origin) => Promise<Pick<ServiceRequest<never>, 'scope'>>;
  readonly isReady: () => Promise<boolean>;
}

export async function openService<Tables, Loaders, State, Shape extends SettingsShape>(
  service: ServiceDefinition<Tables, Loaders, State, Shape>,
  env: Environment,
  logDestination?: LogDestination,
): Promise<OpenService> {
  type Context = ServiceContext<Tables, Loaders, State> & {
    readonly borrower: Borrower;
    readonly inSlice: InSlice;
  };
  const serviceSettings = readServiceSettings(service, env);
  const { settings, urlOf } = serviceSettings;
  const log = await createLog(service.name, settings, logDestination);
  for (const warning of misspeltSettings(env, Object.keys(service.settings ?? {}))) log.warn(warning);
  const schema = buildSchema<Context>({
    file: fileURLToPath(new URL('schema.graphql', service.directory)),
    log,
    resolvers: service.resolvers,
    owners: service.owners ?? {},
    withArguments: ({ inSlice }, resolve) => inSlice(resolve),
    beforeMutation: ({ borrower }, name) => void (borrower.mutation = name),
    afterMutation: (context) => void (context.loaders = service.createLoaders(context)),
  });

  requireTokenSource(service, settings, schema);

  const metrics = createMetrics(service.name);
  await using stack = new AsyncDisposableStack();
  const storage = stack.use(await openStorage(service, serviceSettings, { log, metrics }));
  const { jobsDb, tail, isReady } = storage;
  const basics = { db: storage.dbOf({}), log, settings };
  const tokens = openTokens(service, basics, jobsDb);
  const resources = { ...basics, verifyToken: tokens.verifyToken };
  const meet = meetOnce(service.meetUser, resources);
  const state = await service.setUp(resources);

  async function createContext({ request, scope, authorization, gone }: Origin): Promise<Context> {
    const caller = await resources.verifyToken(bearerToken(authorization));
    if (caller.signedIn && caller.provider) await meet(caller);
    const address = clientAddress(request, settings.ORRERY_TRUSTED_PROXIES);
    const borrower = {
      client: caller.signedIn ? caller.id : address,
      gone,
      needsPrimary: fromPrimaryHeader in request.headers,
    };
    const serviceRequest: ServiceRequest<Tables> = {
      db: storage.dbOf(borrower),
      scope,
      spend: responseBudget(settings.ORRERY_MAX_RESPONSE_BYTES),
      texts: textAllowance(settings.ORRERY_MAX_RESPONSE_BYTES),
      caller,
      address,
      callService: serviceCaller({
        urlOf,
        timeoutMs: settings.ORRERY_SERVICE_TIMEOUT_MS,
        scope,
        authorization,
      }),
    };
    return {
      ...serviceRequest,
      borrower,
      inSlice: timeSlices(),
      state,
      loaders: service.createLoaders(serviceRequest),
    };
  }

  const jobs = [
    ...tokens.jobs,
    ...storage.jobs,
    ...(service.jobs?.({ ...resources, state, db: jobsDb }) ?? []),
  ];
  for (const job of jobs) stack.use(repeat(job, log));

  const routes = service.routes?.({ ...resources, state });

  return Object.assign(stack.move(), {
    settings,
    log,
    metrics,
    schema,
    tail,
    routes,
    createContext,
    isReady,
  });
}
