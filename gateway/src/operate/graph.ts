import { createAdmission } from '../admission/admit.ts';
import { shareOf } from '../admission/override-labels.ts';
import { createPlanCache, type PlanCache } from '../admission/plan-cache.ts';
import type { Cache } from '../cache/open-cache.ts';
import { createExecutor } from '../execution/execute.ts';
import { createPlanner } from '../planning/planner.ts';
import { createSubgraphClient, type ClientOptions } from '../subgraphs/subgraph-client.ts';
import type { StreamingGraph } from '../subscriptions/binding.ts';
import { loadSupergraph, type LoadedSupergraph } from '../supergraph/load-supergraph.ts';

/** One supergraph and all that is derived from it. A reload makes a new one, and a request stays with its own. */
export interface Graph extends StreamingGraph {
  readonly plans: PlanCache;
}

function logOverrides({ overrideLabels }: LoadedSupergraph, { log, settings }: ClientOptions): void {
  const switchedOn = settings.ORRERY_OVERRIDE_LABELS;
  for (const label of overrideLabels)
    log.info({ label, percent: shareOf(label, switchedOn) }, 'progressive override');
  for (const label of switchedOn)
    if (!overrideLabels.includes(label))
      log.warn({ label }, 'no @override has this label of ORRERY_OVERRIDE_LABELS');
}

/** The operations that the graph before has served most are planned before this one is handed over. */
export async function loadGraph(
  sdl: string,
  options: ClientOptions & { readonly cache: Cache | undefined },
  previous: Graph | undefined,
): Promise<Graph> {
  const { log, settings, cache } = options;
  const supergraph = await loadSupergraph(sdl, log);
  const clients = new Map(
    supergraph.subgraphs.map(({ name, url }) => {
      // A subgraph that has not moved keeps its circuit breaker, and its part of the cache.
      const kept = previous?.clients.get(name);
      if (kept?.url.href === url.href) return [name, kept];
      const client = createSubgraphClient(name, url, options);
      return [name, cache?.wrap(client) ?? client];
    }),
  );
  const planner = createPlanner(supergraph);
  const plans = createPlanCache(supergraph, planner, settings);
  logOverrides(supergraph, options);
  for (const subgraph of options.config.named)
    if (!clients.has(subgraph))
      log.warn(
        { subgraph, known: [...clients.keys()] },
        'the configuration names a subgraph that there is not',
      );
  if (previous) log.info({ operations: await plans.warm(previous.plans.mostUsed()) }, 'planned ahead');
  return {
    id: (previous?.id ?? 0) + 1,
    supergraph,
    clients,
    plans,
    admit: createAdmission(supergraph, plans, options),
    executor: createExecutor(supergraph, planner.names, clients, settings),
  };
}
