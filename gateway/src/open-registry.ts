import { repeat, type Environment, type Log, type Metrics } from '@orrery/runtime';
import { contractId } from '@orrery/supergraph/contract';
import { maximumsOf } from '@orrery/supergraph/limits';
import type { NamedOperation } from '@orrery/supergraph/operations';
import type { RegistryClient } from '@orrery/supergraph/registry';
import {
  followDocuments,
  publishedDocuments,
  type PublishedDocuments,
} from './admission/published-documents.ts';
import type { Config } from './config/read-config.ts';
import type { GatewaySettings } from './config/settings.ts';
import { lastGoodDocuments } from './supergraph/last-good.ts';
import { findRegistry, registrySource } from './supergraph/registry-source.ts';
import type { SupergraphSource } from './supergraph/supergraph-source.ts';
import type { UsageRecorder } from './usage/record-usage.ts';
import { reportUsage } from './usage/report-usage.ts';

/** All that a gateway has from a registry. Disposing of it sends the last report. */
export interface OpenRegistry extends AsyncDisposable {
  readonly client: RegistryClient;
  readonly usage: UsageRecorder;
  readonly documents: PublishedDocuments;
  /** Starts to follow its documents, and gives the source of the supergraph if that is the registry too. */
  follow(port: string, named: readonly NamedOperation[]): Promise<SupergraphSource | undefined>;
}

export function openRegistry(
  settings: GatewaySettings,
  { contract }: Config,
  { env, log, metrics }: { env: Environment; log: Log; metrics: Metrics },
): OpenRegistry | undefined {
  const client = findRegistry(settings);
  if (!client) return undefined;
  const stack = new AsyncDisposableStack();
  const usage = stack.use(reportUsage(client, contractId(contract), log));
  const documents = publishedDocuments(client, lastGoodDocuments(settings, env, log), log);
  const enforced = Object.entries(maximumsOf(settings)).filter(
    ([, maximum]) => settings.ORRERY_LIMITS === 'enforce' && maximum < Infinity,
  );
  let announced: string | undefined;

  const follow: OpenRegistry['follow'] = async (port, named) => {
    const isSource = client.serves(settings.ORRERY_SUPERGRAPH);
    // Before the first supergraph, so that a gateway which is ready refuses no listed operation.
    const fetchFirst = (): Promise<void> =>
      documents.update(AbortSignal.timeout(isSource ? 20_000 : 2000), announced).catch(() => {});
    if (!isSource) await fetchFirst();
    stack.use(repeat(followDocuments(documents, isSource ? () => announced : undefined), log));
    if (!isSource) return undefined;
    return registrySource(client, settings, {
      port,
      log,
      metrics,
      description: {
        contract,
        limits: Object.fromEntries(enforced),
        namedOperations: named.map(({ query }) => query),
      },
      async onDocuments(edition): Promise<void> {
        const isFirst = announced === undefined;
        announced = edition;
        if (isFirst) await fetchFirst();
      },
    });
  };
  return Object.assign(stack, { client, usage, documents, follow });
}
