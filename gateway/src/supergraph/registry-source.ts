import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { decodeText, Failure, reasonOf, type Log, type Metrics } from '@orrery/runtime';
import type { GatewayRules } from '@orrery/supergraph/in-use';
import { registryAt, registryHeaders, type RegistryClient } from '@orrery/supergraph/registry';
import { request } from 'undici';
import type { GatewaySettings } from '../config/settings.ts';
import type { Snapshot, SupergraphSource } from './supergraph-source.ts';

/** The registry that the settings name, or else the one that the supergraph's URL and a token point to. */
export function findRegistry(settings: GatewaySettings): RegistryClient | undefined {
  const { ORRERY_REGISTRY_URL: named, ORRERY_REGISTRY_TOKEN: token, ORRERY_SUPERGRAPH: source } = settings;
  if (named) return registryAt(named, token);
  return token && /^https?:\/\/.*\/supergraph\/?$/i.test(source) && URL.canParse(source)
    ? registryAt(source, token)
    : undefined;
}

const explanations: Record<number, string> = {
  401: 'it does not know ORRERY_REGISTRY_TOKEN',
  404: 'nothing has been published yet',
};

interface Following {
  readonly port: string;
  readonly log: Log;
  readonly metrics: Metrics;
  /** What the registry's checks have to know of this gateway. */
  readonly description: GatewayRules & { readonly namedOperations: readonly string[] };
  /** Hears which edition of the published documents the registry has. */
  readonly onDocuments: (edition: string) => Promise<void>;
}

const describing = `mutation ($gateway: String!, $pollMs: Int!, $contract: JSON, $limits: JSON!, $namedOperations: [String!]!) {
  describeGateway(gateway: $gateway, pollMs: $pollMs, contract: $contract, limits: $limits, namedOperations: $namedOperations)
}`;

/** Asks the registry for its latest version, and tells it each time which one is being served. */
export function registrySource(
  registry: RegistryClient,
  settings: GatewaySettings,
  { port, log, metrics, description, onDocuments }: Following,
): SupergraphSource {
  const pollMs = settings.ORRERY_SUPERGRAPH_POLL_MS ?? 250;
  const self = { id: randomUUID(), name: `${hostname()}:${port}`, pollMs };
  let status: { version: number | null; refusal: string | null; refusedVersion: number | null } = {
    version: null,
    refusal: null,
    refusedVersion: null,
  };
  let last: Snapshot | undefined;
  let latest: { version: number; tag: string } | undefined;
  const countLoss = metrics.counter(
    'orrery_registry_versions_lost_total',
    'Times that the registry has gone back behind a version that this gateway had fetched.',
    [],
  );
  countLoss({}, 0);

  /** A rollback is a new version, so the numbers only go up. */
  function noticeLoss(version: number, tag: string): void {
    if (latest && version <= latest.version && tag !== latest.tag) {
      countLoss({}, 1);
      log.error(
        { from: latest.version, to: version },
        'the registry has lost a published version, so the supergraph goes back; publish it again',
      );
    }
    latest = { version, tag };
  }

  async function fetchLatest(): Promise<Snapshot> {
    const { statusCode, headers, body } = await request(registry.supergraphUrl, {
      signal: AbortSignal.timeout(5000),
      headers: {
        ...registry.headers,
        'if-none-match': last?.version,
        [registryHeaders.gateway]: encodeURIComponent(JSON.stringify({ ...self, ...status })),
      },
    });
    const bytes = await body.bytes();
    if (headers[registryHeaders.describe])
      await registry
        .ask(describing, { ...description, gateway: self.id, pollMs }, AbortSignal.timeout(5000))
        .catch((error: unknown) =>
          log.warn(
            { reason: reasonOf(error) },
            "the registry's checks do not know this gateway's contract and limits",
          ),
        );
    const documents = headers[registryHeaders.documents];
    if (documents) await onDocuments(String(documents));
    if (statusCode === 304 && last) return last;
    if (statusCode !== 200) throw new Error(explanations[statusCode] ?? `status ${statusCode}`);
    const [sdl, version] = [decodeText(bytes), Number(headers[registryHeaders.version]) || null];
    // A proxy that compresses may change the tag around what the registry wrote.
    if (version) noticeLoss(version, /\d+-[^"]*\d/.exec(String(headers.etag))?.[0] ?? String(version));
    return {
      version: String(headers.etag ?? version),
      sdl: async () => sdl,
      onTried(refusal): void {
        status =
          refusal === undefined
            ? { version, refusal: null, refusedVersion: null }
            : { ...status, refusal: refusal.slice(0, 500), refusedVersion: version };
      },
    };
  }

  return {
    location: registry.supergraphUrl,
    defaultPollMs: pollMs,
    isAtomic: true,
    read: () =>
      fetchLatest().then(
        (snapshot) => (last = snapshot),
        (error: unknown) => Promise.reject(new Failure(`It cannot be fetched: ${reasonOf(error)}.`)),
      ),
    async leave(): Promise<void> {
      // If the registry is down, it will soon stop counting this gateway anyway.
      await registry
        .ask('mutation ($id: String!) { checkOut(gateway: $id) }', { id: self.id }, AbortSignal.timeout(1000))
        .catch(() => {});
    },
  };
}
