import { open } from 'node:fs/promises';
import { decodeText, Failure, readTextFile, reasonOf, type Environment } from '@orrery/runtime';
import { fetch, request, type Dispatcher } from 'undici';
import type { GatewaySettings } from '../config/settings.ts';

export interface Snapshot {
  /** Equal for two snapshots that would give the same supergraph. */
  readonly version: string;
  sdl(): Promise<string>;
  /** Hears that it is being served, or why it cannot be. */
  onTried?(refusal?: string): void;
}

export interface SupergraphSource {
  readonly location: string;
  readonly defaultPollMs: number;
  /** Whether it never gives a part of a supergraph. */
  readonly isAtomic?: boolean;
  read(): Promise<Snapshot>;
  /** For a source that keeps a list of its gateways. */
  leave?(): Promise<void>;
}

const composed = (sdl: string): Snapshot => ({ version: sdl, sdl: async () => sdl });

/** A file system's clock is this coarse at worst, so a later change always gives another time. */
const tickMs = 2000;

/** A large supergraph is megabytes, so it is read again only if the file may have changed. */
function fileReader(file: string): () => Promise<Snapshot> {
  let last: { stamp: string; since: number; readAt: number; snapshot: Snapshot } | undefined;
  return async () => {
    // Opening it makes a network mount ask its server.
    await using handle = await open(file).catch(() => undefined);
    const { ino, size, mtimeMs, ctimeMs } = (await handle?.stat()) ?? {};
    const [stamp, now] = [[ino, size, mtimeMs, ctimeMs].join(), performance.now()];
    const same = last?.stamp === stamp ? last : undefined;
    if (same && same.readAt - same.since > tickMs) return same.snapshot;
    const sdl = readTextFile(file);
    const snapshot = same?.snapshot.version === sdl ? same.snapshot : composed(sdl);
    last = { stamp, since: same?.since ?? now, readAt: now, snapshot };
    return snapshot;
  };
}

async function download(url: string): Promise<Snapshot> {
  try {
    const { statusCode, body } = await request(url, { signal: AbortSignal.timeout(5000) });
    const bytes = await body.bytes();
    if (statusCode === 401)
      throw new Error(
        'status 401; a registry needs ORRERY_REGISTRY_TOKEN, and to be the one in ORRERY_REGISTRY_URL',
      );
    if (statusCode !== 200) throw new Error(`status ${statusCode}`);
    return composed(decodeText(bytes));
  } catch (error) {
    throw new Failure(`It cannot be fetched: ${reasonOf(error)}.`);
  }
}

/** For a subgraph that has a certificate or a CA of its own. */
type DispatcherOf = (subgraph: string) => Dispatcher | undefined;

async function readConfig(
  file: string,
  env: Environment,
  isProduction: boolean,
  dispatcherOf: DispatcherOf,
): Promise<Snapshot> {
  // Loaded on demand: a gateway that is given a composed file never needs the composer.
  const { composeSupergraph, loadSubgraphs, readSupergraphConfig, refuseLoopback } =
    await import('@orrery/supergraph');
  const listed = readSupergraphConfig(file, env);
  // A subgraph may really be on the gateway's machine, so only an address that nobody chose is refused.
  if (isProduction) refuseLoopback(listed.filter(({ unsetVariable }) => unsetVariable));
  const subgraphs = await loadSubgraphs(listed, (name) => {
    const dispatcher = dispatcherOf(name);
    return dispatcher && ((url, options) => fetch(url, { ...options, dispatcher }));
  });
  return { version: JSON.stringify(subgraphs), sdl: () => composeSupergraph(subgraphs) };
}

/** A URL or a file of composed SDL, or a `supergraph.yaml` to compose. */
export function supergraphSource(
  settings: GatewaySettings,
  env: Environment,
  dispatcherOf: DispatcherOf,
): SupergraphSource {
  const location = settings.ORRERY_SUPERGRAPH;
  if (/^https?:\/\//i.test(location)) {
    // Without its query string and password, since it goes into the log.
    const { origin, pathname } = new URL(location);
    return { location: origin + pathname, defaultPollMs: 2000, read: () => download(location) };
  }
  if (/\.ya?ml$/i.test(location))
    return {
      location,
      defaultPollMs: 2000,
      read: () => readConfig(location, env, settings.ORRERY_PRODUCTION, dispatcherOf),
    };
  return { location, defaultPollMs: 250, read: fileReader(location) };
}
