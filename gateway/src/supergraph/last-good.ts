import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { readTextFile, reasonOf, writeFileAtomically, type Environment, type Log } from '@orrery/runtime';
import type { GatewaySettings } from '../config/settings.ts';

export interface LastGoodSupergraph {
  read(): string | undefined;
  keep(sdl: string): Promise<void>;
}

/** A copy on disk of the supergraph last served, to start from when its source is out of reach. */
export function lastGoodSupergraph(
  settings: GatewaySettings,
  env: Environment,
  log: Log,
): LastGoodSupergraph {
  const { ORRERY_LAST_GOOD_SUPERGRAPH: given, ORRERY_SUPERGRAPH: source } = settings;
  if (given === 'off') return { read: () => undefined, keep: async () => {} };
  const name = `supergraph-${hash('sha256', URL.canParse(source) ? source : resolve(source)).slice(0, 16)}.graphql`;
  const file = given ?? join(env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'orrery', name);
  return {
    read: () => (existsSync(file) ? readTextFile(file) : undefined),
    keep: (sdl) =>
      writeFileAtomically(file, sdl).catch((error: unknown) => {
        log.warn({ reason: reasonOf(error) }, 'cannot keep a copy of the supergraph');
      }),
  };
}
