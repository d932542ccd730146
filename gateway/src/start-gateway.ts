import {
  collectGarbageSooner,
  createLog,
  createMetrics,
  createTokenVerifier,
  fetchKeys,
  jwksUrl,
  misspeltSettings,
  readSettings,
  repeat,
  serveHttp,
  type Environment,
  type LogDestination,
} from '@orrery/runtime';
import { localRateLimit } from './admission/rate-limit.ts';
import { createLimitReporter } from './admission/report-limits.ts';
import { createLoadShedder } from './admission/shed-load.ts';
import { listDocuments, queryFinder } from './admission/trusted-documents.ts';
import { openCache } from './cache/open-cache.ts';
import { checkConfig, loadConfig } from './config/load-config.ts';
import { readConfig } from './config/read-config.ts';
import { gatewaySettings } from './config/settings.ts';
import type { GatewayConfig } from './config/types.ts';
import { addGatewayGauges } from './gateway-metrics.ts';
import { openRegistry } from './open-registry.ts';
import type { GatewayContext } from './operate/gateway-context.ts';
import { loadGraph, type Graph } from './operate/graph.ts';
import { isLarge } from './planning/planner-process.ts';
import { createRemotePlanner } from './planning/remote-planner.ts';
import { createDispatchers } from './subgraphs/dispatchers.ts';
import { createStreamQuotas } from './subscriptions/quota.ts';
import { createStreamHub } from './subscriptions/stream-hub.ts';
import { followSupergraph } from './supergraph/follow-supergraph.ts';
import { lastGoodSupergraph } from './supergraph/last-good.ts';
import { supergraphSource } from './supergraph/supergraph-source.ts';
import { explorerRoutes } from './transports/explorer-routes.ts';
import { graphqlRoute } from './transports/graphql-route.ts';
import { socketRoute } from './transports/socket-route.ts';
import { unlistedLogger } from './usage/log-unlisted.ts';

export interface GatewayOptions {
  /** Default: the module in `ORRERY_GATEWAY_CONFIG`, or `gateway.config.ts`. */
  readonly config?: GatewayConfig;
  readonly logDestination?: LogDestination;
  /** The folder of the built explorer. */
  readonly explorerAssets?: string;
}

interface StartOptions extends GatewayOptions {
  /** It loads its supergraph meanwhile. A gateway that has a registry does not wait, since it reports its port. */
  readonly listenAfter?: Promise<unknown> | undefined;
}

export interface RunningGateway extends AsyncDisposable {
  /** The GraphQL endpoint. */
  readonly url: string;
}

/** Runs the gateway in this process. It listens at once, and is ready when it has a supergraph. */
export async function startGateway(
  env: Environment,
  { config: given, logDestination, explorerAssets, listenAfter }: StartOptions = {},
): Promise<RunningGateway> {
  const settings = readSettings(gatewaySettings, env);
  const log = await createLog('gateway', settings, logDestination);
  for (const warning of misspeltSettings(env)) log.warn(warning);
  for (const origin of settings.ORRERY_CORS_ORIGINS.filter((each) => each !== '*' && each.includes('*')))
    log.warn({ origin }, 'ORRERY_CORS_ORIGINS takes no patterns, so this allows no origin');
  const config = readConfig(
    given ? checkConfig(given, 'The config') : await loadConfig(settings.ORRERY_GATEWAY_CONFIG),
    settings,
  );

  await using stack = new AsyncDisposableStack();
  const dispatchers = stack.use(createDispatchers());
  const metrics = createMetrics('gateway');
  const timeCall = metrics.histogram(
    'orrery_subgraph_call_duration_seconds',
    'Subgraph calls, retries included. The outcome is ok, errors or failed.',
    ['subgraph', 'outcome'],
  );
  const timePlanning = metrics.histogram(
    'orrery_query_planning_duration_seconds',
    'Query plans that were not cached, with their wait for the planner.',
    [],
  );
  const reporter = createLimitReporter(settings, metrics, log);
  let graph: Graph | undefined;
  let firstLoad: Promise<unknown> | undefined;
  // It stops after the server has drained, whose requests may still need a plan.
  const planner = stack.use(createRemotePlanner(settings, config.contract));

  // A subgraph that is called auth may be anybody's. Only Orrery's lists its revocations.
  let hasOwnAuth = false;
  const { verifyToken, watchToken, revocationState, jobs } = createTokenVerifier(
    async () => {
      const url = jwksUrl({
        ...settings,
        AUTH_URL: settings.AUTH_URL ?? graph?.clients.get('auth')?.url.href,
      });
      const authority = url ? await fetchKeys(url) : undefined;
      hasOwnAuth = !!authority?.readRevocations;
      return authority ?? { keys: [] };
    },
    settings,
    config.providers,
    log,
  );

  const { ORRERY_REDIS_URL: redisUrl, ORRERY_RATE_LIMIT: perMinute } = settings;
  const localLimit = localRateLimit(settings);
  const sharedLimit =
    redisUrl && perMinute !== 'off'
      ? stack.use(
          (await import('./admission/shared-rate-limit.ts')).sharedRateLimit(
            redisUrl,
            perMinute,
            localLimit,
            log,
          ),
        )
      : undefined;

  // Before the server, so that its last report follows the last request.
  const registry = stack.use(openRegistry(settings, config, { env, log, metrics }));
  const listed = listDocuments(settings.ORRERY_TRUSTED_DOCUMENTS, registry?.documents);
  const hasSafelist = (): boolean =>
    config.safelist !== 'enforce' || !!settings.ORRERY_TRUSTED_DOCUMENTS || !!registry?.documents.isLoaded();
  const cache = openCache(settings, {
    metrics,
    log,
    revocationState,
    schema: () => graph?.supergraph.apiSchema,
  });
  const gateway: GatewayContext = {
    cache,
    registry: registry?.client,
    usage: registry?.usage,
    metrics,
    settings,
    config,
    findQuery: queryFinder(config.safelist, listed, registry?.documents),
    logUnlisted: config.safelist === 'log' ? unlistedLogger(listed, log, metrics) : undefined,
    verifyToken,
    knowsIssuer: () => config.providers.length > 0 || hasOwnAuth,
    watchToken,
    rateLimit: sharedLimit?.rateLimit ?? localLimit,
    shedLoad: createLoadShedder(settings),
    streams: createStreamHub(settings, config, {
      sharesAcrossTokens: !!cache && !config.isPersonal && !config.hasClaimHeaders,
    }),
    quotas: createStreamQuotas(settings),
    currentGraph: () => graph,
    firstLoad: () => firstLoad,
  };
  const endpoints =
    settings.ORRERY_OPERATIONS || settings.ORRERY_MCP
      ? await (await import('./named-endpoints.ts')).openNamedEndpoints(gateway, log)
      : undefined;
  async function listen(): Promise<string> {
    for (const job of jobs) stack.use(repeat(job, log));
    const http = await serveHttp({
      metrics,
      settings,
      log,
      routes: { ...explorerRoutes(gateway, explorerAssets), '/graphql': graphqlRoute(gateway) },
      findRoute: endpoints?.findRoute,
      upgrade: socketRoute(gateway),
      isReady: () => graph !== undefined && hasSafelist(),
    });
    return stack.use(http).origin;
  }
  const origin = listenAfter && !registry ? undefined : await listen();

  const source =
    (origin === undefined
      ? undefined
      : await registry?.follow(new URL(origin).port, endpoints?.operations ?? [])) ??
    supergraphSource(settings, env, (name) => {
      const { tls } = config.optionsOf(name);
      return tls && dispatchers.of(tls);
    });
  stack.defer(async () => source.leave?.());
  const follow = followSupergraph({
    source,
    lastGood: lastGoodSupergraph(settings, env, log),
    pollMs: settings.ORRERY_SUPERGRAPH_POLL_MS,
    log,
    async serve(sdl, stopping): Promise<void> {
      if (sdl === graph?.supergraph.sdl) return;
      if (isLarge(sdl)) collectGarbageSooner();
      const loading = planner.replace(sdl, stopping, async (loaded) => {
        // The one before holds no socket or timer, so it goes with its last request.
        graph = await loadGraph(
          sdl,
          loaded,
          { timeCall, settings, config, log, dispatchers, cache, reporter, timePlanning },
          graph,
        );
      });
      firstLoad ??= loading.catch(() => {});
      await loading;
      if (!graph) return;
      endpoints?.checkAgainst(graph);
      await gateway.streams.replan(graph);
    },
  });
  stack.use(repeat(follow, log));
  addGatewayGauges(metrics, gateway, {
    isSupergraphRefused: follow.isRefused,
    isRateLimitFallingBack: () => sharedLimit?.isFallingBack() ?? false,
  });

  const url = `${origin ?? (await Promise.resolve(listenAfter).then(listen))}/graphql`;
  log.info({ url }, 'listening');
  return Object.assign(stack.move(), { url });
}
