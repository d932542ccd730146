import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import type { Environment } from '@orrery/runtime';
import { findCode } from './find-code.ts';

/** What says where and how a replica runs, and so differs between two that answer alike. */
const incidental =
  /^(ORRERY_(HOST|PORT|ADMIN_PORT|LOG_\w+|SHUTDOWN_\w+|DATABASE_\w+|TRUSTED_PROXIES|DEMO_DATA)|HOSTNAME|PORT|POD_\w+|NODE_NAME|NODE_UNIQUE_ID)$/;

const variableUse = /\benv\??(?:\.|\.?\[['"`])([A-Za-z_]\w*)|\{([\w\s,:='"]*)\}\s*=\s*process\.env\b/g;

interface Service {
  readonly directory: URL;
  readonly resolvers: object;
  readonly settings?: object | undefined;
}

/** A process loads its code once, however many times a test starts the service. */
const scanned = new Map<string, { digest: string; variables: string[] }>();

function scan(directory: URL): { digest: string; variables: string[] } {
  const hash = createHash('sha256');
  const variables = new Set<string>();
  for (const { text, isOwn } of findCode(fileURLToPath(directory))) {
    hash.update(text);
    for (const [, name, names] of isOwn ? text.matchAll(variableUse) : [])
      for (const each of (name ?? names)?.match(/\w+/g) ?? []) variables.add(each);
  }
  return { digest: hash.digest('base64url'), variables: [...variables] };
}

/**
 * Equal for two replicas only if they have the same code, libraries, runtime and settings, and the same values of
 * the environment variables that the service's files name. Anybody can read it, so the service secret is among
 * what is hashed: a weak secret of a service's own cannot then be guessed from it.
 */
export function codeVersion(
  { directory, resolvers, settings: own = {} }: Service,
  settings: object,
  env: Environment,
): string {
  const code = scanned.get(directory.href) ?? scan(directory);
  scanned.set(directory.href, code);
  const functions = Object.values(resolvers).map((fields) =>
    Object.values(Object(fields))
      .filter((each) => typeof each === 'function')
      .join(),
  );
  const values = [
    // The database, and each service that is called, has a version of its own.
    ...Object.entries(settings).filter(([name]) => name in own || !name.endsWith('_URL')),
    ...[...Object.keys(own), ...code.variables].map(
      (name) => [name, env[name] ?? process.env[name]] as const,
    ),
  ].filter(([name]) => name in own || !incidental.test(name));
  // Asking `Intl` for the zone would load every locale's calendar. A far future has the zone's present rules.
  const days = ['2000-01', '2000-07', '2100-01', '2100-07'].map((month) => String(new Date(month)));
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null };
  const all = inspect(
    [code.digest, functions, values, process.versions, navigator.language, process.env.TZ, days],
    whole,
  );
  return createHash('sha256').update(all).digest('base64url').slice(0, 16);
}
