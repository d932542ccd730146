import type { Log, Metrics, RevocationState } from '@orrery/runtime';
import type { GatewaySettings } from '../config/settings.ts';
import type { SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { SubgraphCall, SubgraphClient } from '../subgraphs/subgraph-client.ts';
import { Callers } from './callers.ts';
import type { Changes } from './changes.ts';
import { MaxAgeCalls } from './max-age-calls.ts';
import { reportingFailures, reportOptions } from './report-off.ts';
import { createResponses, type Responses } from './responses.ts';
import { RevalidatedCalls } from './revalidated-calls.ts';
import { Store } from './store.ts';
import { startVerifying, type Verifying } from './verifier.ts';

export interface Cache {
  readonly responses: Responses;
  /** The same client, with the cache in front of its queries. */
  wrap(client: SubgraphClient): SubgraphClient;
  readonly sourceOf: (client: SubgraphClient | undefined) => RevalidatedCalls | undefined;
}

function outcomeOf({ cache }: SubgraphAnswer, { variables: { representations } }: SubgraphCall): string {
  if (!cache?.hits) return cache?.reason ? 'uncached' : 'miss';
  return Array.isArray(representations) && cache.hits < representations.length ? 'partial' : 'hit';
}

/** Undefined if it is off. */
export function openCache(
  settings: GatewaySettings,
  parts: { metrics: Metrics; log: Log; revocationState: () => RevocationState; schema: Verifying['schema'] },
): Cache | undefined {
  const { metrics, log } = parts;
  if (!settings.ORRERY_CACHE) return void log.info({ reason: 'ORRERY_CACHE is off' }, 'the cache is off');
  const verifying = startVerifying(settings, parts);
  const maxBytes = settings.ORRERY_MAX_RESPONSE_BYTES;
  const store = new Store(settings.ORRERY_CACHE_BYTES);
  const sources = new WeakMap<SubgraphClient, RevalidatedCalls>();
  const latestChanges = new Map<string, Changes | undefined>();
  const count = metrics.counter(
    'orrery_cache_calls_total',
    'Queries for subgraphs. The outcome is hit, partial, miss or uncached.',
    ['subgraph', 'outcome'],
  );
  metrics.gauge('orrery_cache_bytes', "The size of the cache's entries.", [], () => [[{}, store.bytes]]);

  function wrap(client: SubgraphClient): SubgraphClient {
    reportOptions(client, log);
    const fetchChanges = reportingFailures(client, log);
    const calls = client.options.cacheControl
      ? new MaxAgeCalls(client, store, maxBytes)
      : new RevalidatedCalls({ ...client, fetchChanges }, store, maxBytes, verifying, {
          callers: new Callers(parts.revocationState),
          changesOf: (name) => latestChanges.get(name),
        });
    const wrapped: SubgraphClient = {
      ...client,
      async call(call, context) {
        const { tally } = context;
        if (call.isMutation || calls instanceof MaxAgeCalls)
          [tally.audience, tally.hits] = ['nobody', undefined];
        if (call.isMutation) {
          return client.call(call, context).finally(() => {
            tally.since = undefined;
            if (calls instanceof MaxAgeCalls) calls.writes++;
          });
        }
        const answer = await calls.call(call, context);
        count({ subgraph: client.name, outcome: outcomeOf(answer, call) }, 1);
        return answer;
      },
    };
    if (calls instanceof RevalidatedCalls) sources.set(wrapped, calls);
    latestChanges.set(client.name, sources.get(wrapped)?.changes);
    return wrapped;
  }

  return {
    wrap,
    sourceOf: (client) => client && sources.get(client),
    responses: createResponses(
      store,
      (subgraph, calls) => count({ subgraph, outcome: 'hit' }, calls),
      verifying.samples,
    ),
  };
}
