import { setTimeout as sleep } from 'node:timers/promises';
import { createAdmission } from '../admission/admit.ts';
import { shareOf } from '../admission/override-labels.ts';
import { createPlanCache, type PlanCache, type PlanCacheOptions } from '../admission/plan-cache.ts';
import type { Cache } from '../cache/open-cache.ts';
import { createExecutor } from '../execution/execute.ts';
import type { GraphPlanner } from '../planning/remote-planner.ts';
import { withRequestHook } from '../subgraphs/request-hook.ts';
import { createSubgraphClient, type ClientOptions } from '../subgraphs/subgraph-client.ts';
import type { StreamingGraph } from '../subscriptions/binding.ts';
import { loadSupergraph, type LoadedSupergraph } from '../supergraph/load-supergraph.ts';

/** One supergraph and all that is derived from it. A reload makes a new one, and a request that has its plan stays with its own. */
export interface Graph extends StreamingGraph {
  readonly plans: PlanCache;
}

interface GraphOptions extends ClientOptions, PlanCacheOptions {
  readonly cache: Cache | undefined;
}

/** How long a new graph plans ahead before it is handed over, unless a client is waiting for that. It then goes on behind its clients. */
const warmingMs = 1000;

function logOverrides({ overrideLabels }: LoadedSupergraph, { log, settings }: ClientOptions): void {
  const switchedOn = settings.ORRERY_OVERRIDE_LABELS;
  for (const label of overrideLabels)
    log.info({ label, percent: shareOf(label, switchedOn) }, 'progressive override');
  for (const label of switchedOn)
    if (!overrideLabels.includes(label))
      log.warn({ label }, 'no @override has this label of ORRERY_OVERRIDE_LABELS');
}

function usesPolicies({ accessRules }: LoadedSupergraph): boolean {
  return accessRules.values().some((all) => all.some(({ directive }) => directive === 'policy'));
}

/** The operations that the graph before has served most are planned before this one is handed over. */
export async function loadGraph(
  sdl: string,
  planner: GraphPlanner,
  options: GraphOptions,
  previous: Graph | undefined,
): Promise<Graph> {
  const { log, settings, cache } = options;
  const supergraph = await loadSupergraph(sdl, planner.facts);
  const hasPolicies = usesPolicies(supergraph);
  const secret = hasPolicies ? settings.ORRERY_SERVICE_SECRET : undefined;
  if (hasPolicies && !secret)
    log.warn('ORRERY_SERVICE_SECRET is not set, so subgraphs that use the kit refuse their @policy fields');
  const reusable =
    previous && usesPolicies(previous.supergraph) === hasPolicies ? previous.clients : undefined;
  const hook = options.config.hooks.onSubgraphRequest;
  const clients = new Map(
    supergraph.subgraphs.map(({ name, url }) => {
      // A subgraph that has not moved keeps its circuit breaker, and its part of the cache.
      const kept = reusable?.get(name);
      if (kept?.url.href === url) return [name, kept];
      const client = createSubgraphClient(name, new URL(url), options, secret);
      const cached = cache?.wrap(client) ?? client;
      return [name, hook ? withRequestHook(cached, hook) : cached];
    }),
  );
  const executor = await createExecutor(supergraph, clients, settings);
  const plans = createPlanCache(supergraph, planner, options);
  logOverrides(supergraph, options);
  for (const tag of supergraph.unusedTags)
    log.warn({ tag }, 'nothing in the supergraph has this tag of the contract');
  for (const subgraph of options.config.named)
    if (!clients.has(subgraph))
      log.warn(
        { subgraph, known: [...clients.keys()] },
        'the configuration names a subgraph that there is not',
      );
  if (previous) {
    await Promise.race([
      plans.warm(previous.plans.mostUsed()),
      planner.isAwaited,
      sleep(warmingMs, undefined, { ref: false }),
    ]);
    log.info({ operations: plans.size().plans }, 'planned ahead');
  }
  const admit = createAdmission(supergraph, plans, options);
  return { id: (previous?.id ?? 0) + 1, supergraph, clients, plans, admit, executor };
}
