import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { readTextFile, reasonOf, writeFileAtomically, type Environment, type Log } from '@orrery/runtime';
import type { GatewaySettings } from '../config/settings.ts';

export interface LastGood {
  read(): string | undefined;
  keep(text: string): Promise<void>;
}

function fileOf(settings: GatewaySettings, env: Environment): string | undefined {
  const { ORRERY_LAST_GOOD_SUPERGRAPH: given, ORRERY_SUPERGRAPH: source } = settings;
  if (given) return given === 'off' ? undefined : given;
  const name = `supergraph-${hash('sha256', URL.canParse(source) ? source : resolve(source)).slice(0, 16)}.graphql`;
  return join(env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'orrery', name);
}

function copyAt(file: string | undefined, what: string, log: Log): LastGood {
  if (!file) return { read: () => undefined, keep: async () => {} };
  return {
    read: () => (existsSync(file) ? readTextFile(file) : undefined),
    keep: (text) =>
      writeFileAtomically(file, text).catch((error: unknown) => {
        log.warn({ reason: reasonOf(error) }, `cannot keep a copy of the ${what}`);
      }),
  };
}

/** A copy on disk of the supergraph last served, to start from when its source is out of reach. */
export function lastGoodSupergraph(settings: GatewaySettings, env: Environment, log: Log): LastGood {
  return copyAt(fileOf(settings, env), 'supergraph', log);
}

/** Beside it, a copy of the registry's published documents. */
export function lastGoodDocuments(settings: GatewaySettings, env: Environment, log: Log): LastGood {
  return copyAt(fileOf(settings, env)?.concat('.documents.json'), 'published documents', log);
}
