import { decodeText, Failure, readTextFile, reasonOf, type Environment } from '@orrery/runtime';
import { request } from 'undici';

export interface Snapshot {
  /** Equal for two snapshots that would give the same supergraph. */
  readonly version: string;
  sdl(): Promise<string>;
}

export interface SupergraphSource {
  readonly location: string;
  readonly defaultPollMs: number;
  read(): Promise<Snapshot>;
}

const composed = (sdl: string): Snapshot => ({ version: sdl, sdl: async () => sdl });

async function download(url: string): Promise<Snapshot> {
  try {
    const { statusCode, body } = await request(url, { signal: AbortSignal.timeout(5000) });
    const bytes = await body.bytes();
    if (statusCode !== 200) throw new Error(`status ${statusCode}`);
    return composed(decodeText(bytes));
  } catch (error) {
    throw new Failure(`It cannot be fetched: ${reasonOf(error)}.`);
  }
}

async function readConfig(file: string, env: Environment): Promise<Snapshot> {
  // Loaded on demand: a gateway that is given a composed file never needs the composer.
  const { composeSupergraph, loadSubgraphs, readSupergraphConfig } = await import('@orrery/supergraph');
  const subgraphs = await loadSubgraphs(readSupergraphConfig(file, env));
  return { version: JSON.stringify(subgraphs), sdl: () => composeSupergraph(subgraphs) };
}

/** A URL or a file of composed SDL, or a `supergraph.yaml` to compose. */
export function supergraphSource(location: string, env: Environment): SupergraphSource {
  if (/^https?:\/\//i.test(location)) {
    // Without its query string and password, since it goes into the log.
    const { origin, pathname } = new URL(location);
    return { location: origin + pathname, defaultPollMs: 2000, read: () => download(location) };
  }
  if (/\.ya?ml$/i.test(location))
    return { location, defaultPollMs: 2000, read: () => readConfig(location, env) };
  return { location, defaultPollMs: 250, read: async () => composed(readTextFile(location)) };
}
