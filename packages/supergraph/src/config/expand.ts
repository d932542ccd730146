import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import type { Environment } from '@orrery/runtime/settings';

export interface ExpandContext {
  readonly env: Environment;
  /** The folder of the config. */
  readonly directory: string;
}

const anyVariable =
  /\$\$|\$\{(?<key>[^}]*?)(?::-(?<fallback>[^}]*))?\}|\$(?<bare>env\.\w+|[A-Z][A-Z\d_]+\b)/g;

/** In a schema, a `$` is more likely to be GraphQL's own, or in a description. */
const namedVariable = /\$\{(?<key>(?:env|file)\.[^}]*?)(?::-(?<fallback>[^}]*))?\}/g;

/** Rover looks in the working directory. Orrery runs in any folder of a project, so it looks beside the config too. */
function contentOf(path: string, directory: string): string | undefined {
  const file = [resolve(path), resolve(directory, path)].find((candidate) => existsSync(candidate));
  try {
    return file && readTextFile(file).replace(/\n+$/, '');
  } catch (error) {
    throw new Failure(`needs a file: ${reasonOf(error)}`);
  }
}

function valueOf(key: string, fallback: string | undefined, { env, directory }: ExpandContext): string {
  if (`${key}${fallback}`.includes('${'))
    throw new Failure('has one variable inside another, which is not expanded');
  const [, kind, name = key] = /^(env|file)\.(.+)$/s.exec(key) ?? [];
  const found = kind === 'file' ? contentOf(name, directory) : kind && Object.hasOwn(env, name) && env[name];
  const value = found || fallback;
  if (value !== undefined) return value;
  if (kind === 'env') throw new Failure(`needs the environment variable ${name}, which is not set`);
  if (kind === 'file') throw new Failure(`needs the file ${name}, which is missing or empty`);
  throw new Failure(
    `has \${${name}}; write \${env.${name}} for a variable, or \${file.PATH} for a file's content`,
  );
}

/** Expands `${env.NAME}` and `${file.PATH}`, each with an optional `:-default`. `$$` is a dollar sign. */
export function expand(template: string, context: ExpandContext): string {
  return template.replaceAll(anyVariable, (match, key?: string, fallback?: string, bare?: string) => {
    if (match === '$$') return '$';
    if (key !== undefined) return valueOf(key, fallback, context);
    throw new Failure(
      `has ${match}; write \${env.${bare?.replace('env.', '')}} for a variable, or $$ for a dollar sign`,
    );
  });
}

export function expandInSchema(sdl: string, context: ExpandContext): string {
  return sdl.replaceAll(namedVariable, (_, key: string, fallback?: string) =>
    valueOf(key, fallback, context),
  );
}

/** The environment variables that a template reads. */
export function variablesOf(template: string): string[] {
  return Array.from(template.matchAll(namedVariable)).flatMap(
    ([, key = '']) => /^env\.(.+)/.exec(key)?.[1] ?? [],
  );
}
