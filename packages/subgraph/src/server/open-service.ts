import { fileURLToPath } from 'node:url';
import type { EventTail } from '@orrery/postgres';
import {
  createLog,
  createMetrics,
  misspeltSettings,
  repeat,
  type Environment,
  type Log,
  type LogDestination,
  type Metrics,
  type Routes,
  type SettingsShape,
  type WatchToken,
} from '@orrery/runtime';
import type { GraphQLSchema } from 'graphql';
import { codeVersion } from '../cache/code-version.ts';
import { attributeReads, excludedFields, requireKnownExceptions } from '../cache/declared-resolvers.ts';
import { openCache, stopTracking, type ServiceCache } from '../cache/open-cache.ts';
import type { Reads } from '../cache/reads.ts';
import { openJobs } from '../jobs/open-jobs.ts';
import { serviceCaller } from '../references/call-service.ts';
import { buildSchema } from '../schema/build-schema.ts';
import { fieldGuardedBy } from '../schema/guard-schema.ts';
import type { ServiceDefinition, ServiceRequest } from '../service.ts';
import { readServiceSettings, type SubgraphSettings } from '../settings.ts';
import { propertyReadBy } from '../tables/derived-resolvers.ts';
import { withSelections } from '../tables/selections.ts';
import { isKitResolver } from './kit-resolvers.ts';
import { openStorage } from './open-storage.ts';
import { loadProviders, openTokens, requireTokenSource } from './open-tokens.ts';
import { contextMaker, type KitContext, type Origin } from './request-context.ts';

/** A service with its database and its jobs running, and no server yet. */
export interface OpenService extends AsyncDisposable {
  readonly settings: SubgraphSettings;
  readonly log: Log;
  readonly metrics: Metrics;
  readonly schema: GraphQLSchema;
  /** Undefined for a service that has no database. */
  readonly tail: EventTail | undefined;
  readonly routes: Routes | undefined;
  /** Undefined unless it declares one, and that is on. */
  readonly cache: ServiceCache | undefined;
  readonly createContext: (origin: Origin, reads?: Reads) => Promise<Pick<ServiceRequest<never>, 'scope'>>;
  readonly watchToken: WatchToken | undefined;
  readonly isReady: () => Promise<boolean>;
}

/** Where it is off, this says why. */
function isCacheOn(
  service: { database?: boolean; cache?: unknown },
  settings: SubgraphSettings,
  log: Log,
): boolean {
  const reason = [
    service.database === false && 'the service has no database',
    !service.cache && 'its service.ts does not say "cache: true"',
    !settings.ORRERY_CACHE && 'ORRERY_CACHE is off',
    settings.ORRERY_EXECUTOR === 'reference' && 'ORRERY_EXECUTOR is reference',
  ].find(Boolean);
  if (reason) log.info({ reason }, 'the cache is off');
  return !reason;
}

export async function openService<Tables, Loaders, State, Shape extends SettingsShape>(
  service: ServiceDefinition<Tables, Loaders, State, Shape>,
  env: Environment,
  logDestination?: LogDestination,
): Promise<OpenService> {
  const serviceSettings = readServiceSettings(service, env);
  const { settings, urlOf } = serviceSettings;
  const log = await createLog(service.name, settings, logDestination);
  for (const warning of misspeltSettings(env, Object.keys(service.settings ?? {}))) log.warn(warning);
  const declaration = service.cache === true ? {} : service.cache || {};
  const excluded = excludedFields(service.resolvers, declaration, { log, isKitResolver });
  const isCached = isCacheOn(service, settings, log);
  const { owners = {} } = service;
  const schema = buildSchema<KitContext<Tables, Loaders, State>>({
    file: fileURLToPath(new URL('schema.graphql', service.directory)),
    log,
    resolvers: service.catalog
      ? withSelections({ resolvers: Object(service.resolvers), owners })
      : service.resolvers,
    owners,
    prepareField(field) {
      if (isCached && !propertyReadBy(field.resolve)) attributeReads(field, excluded);
    },
    withArguments: ({ inSlice }, resolve) => inSlice(resolve),
    beforeMutation: ({ borrower }, name) => void (borrower.mutation = name),
    afterMutation: (context) => context.renewLoaders(),
  });

  requireKnownExceptions(schema, declaration.except);
  const providers = service.identify ? [] : await loadProviders(settings);
  requireTokenSource(service, settings, providers, schema);
  const field = fieldGuardedBy(schema, ({ directive }) => directive === 'policy');
  if (field && settings.ORRERY_SERVICE_SECRET === undefined)
    log.warn({ field }, 'ORRERY_SERVICE_SECRET is not set, so every call of a @policy field is refused');

  const metrics = createMetrics(service.name);
  await using stack = new AsyncDisposableStack();
  const storage = stack.use(await openStorage(service, serviceSettings, { log, metrics }));
  const { jobsDb, tail, isReady } = storage;
  const basics = { db: storage.dbOf({}), log, settings };
  const tokens = openTokens(service, basics, providers, jobsDb);
  const resources = { ...basics, verifyToken: tokens.verifyToken };
  const state = await service.setUp(resources);
  const jobs = stack.use(
    openJobs({ widen: storage.widenOwnJobs, log, metrics, stopMs: settings.ORRERY_SHUTDOWN_TIMEOUT_MS / 2 }),
  );
  const createContext = contextMaker(service, { ...resources, state, jobs, dbOf: storage.dbOf, urlOf });
  const cache = isCached
    ? stack.use(
        await openCache({
          declaration,
          database: storage,
          schema,
          excluded,
          revocationState: tokens.revocationState,
          code: codeVersion(service, settings, env),
          log,
        }),
      )
    : undefined;
  if (tail && !cache) await stopTracking(jobsDb, log);

  for (const job of [...tokens.jobs, ...storage.jobs]) stack.use(repeat(job, log));
  const callService = serviceCaller({
    urlOf,
    secret: settings.ORRERY_SERVICE_SECRET,
    timeoutMs: Math.max(settings.ORRERY_SERVICE_TIMEOUT_MS, 30_000),
    scope: { id: `job-of-${service.name}` },
  });
  await jobs.start(
    service.jobs?.({ ...resources, state, db: storage.ownJobsDb, callService, enqueue: jobs.enqueue }) ?? [],
  );

  const routes = service.routes?.({ ...resources, state });

  return Object.assign(stack.move(), {
    settings,
    log,
    metrics,
    schema,
    tail,
    routes,
    cache,
    createContext,
    watchToken: tokens.watchToken,
    isReady,
  });
}
