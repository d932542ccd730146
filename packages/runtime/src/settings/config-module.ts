import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import { Failure, reasonOf } from '../failures/failure.ts';
import { readTextFile } from '../text/files.ts';

function describe(issue: z.core.$ZodIssue): string {
  const message = issue.code === 'invalid_key' ? issue.issues[0]?.message : issue.message;
  return `${issue.path.join('.') || 'its default export'}: ${message}`;
}

/** Its error never quotes a value. */
export function checkModule<Config>(shape: z.ZodType<Config>, config: unknown, name: string): Config {
  const result = shape.safeParse(config);
  if (result.success) return result.data;
  throw new Failure(`${name} is wrong: ${result.error.issues.map(describe).join('; ')}.`);
}

function whyNotLoaded(error: unknown): string {
  const reason = reasonOf(error);
  return /token 'export'|import statement outside/.test(reason)
    ? `${reason}. In a CommonJS package, give it the ending .mts, or .mjs for JavaScript.`
    : reason;
}

const moduleOf = (part: string, named: string | undefined): string | undefined =>
  named ?? [`${part}.config.ts`, `${part}.config.mts`].find((name) => existsSync(name));

/** Imports and checks the module that `ORRERY_<PART>_CONFIG` has named, or else `<part>.config.ts` if there is one. */
export async function loadConfigModule<Config>(
  part: 'gateway' | 'auth',
  named: string | undefined,
  shape: z.ZodType<Config>,
): Promise<{ config: Config; url: URL } | undefined> {
  const file = moduleOf(part, named);
  if (!file) return undefined;
  if (!existsSync(file))
    throw new Failure(`ORRERY_${part.toUpperCase()}_CONFIG names ${file}, which does not exist.`);
  const url = pathToFileURL(resolve(file));
  const module: { default?: unknown } = await import(url.href).catch((error: unknown) => {
    throw new Failure(`${file} cannot be loaded: ${whyNotLoaded(error)}`);
  });
  return { config: checkModule(shape, module.default, file), url };
}

/**
 * One key of the gateway's configuration, for another process. Importing the module runs it, and it may need what
 * only the gateway has, so one that does not spell the key out is left alone.
 */
export async function loadGatewayKey<Value>(
  named: string | undefined,
  key: string,
  shape: z.ZodType<Value>,
): Promise<Value | undefined> {
  const file = moduleOf('gateway', named);
  const code = file && existsSync(file) ? readTextFile(file).replaceAll(/^\s*(\/\/|\/?\*).*$/gm, '') : '';
  if (!new RegExp(String.raw`[{,]\s*['"]?${key}['"]?\s*[:,}]`).test(code)) return undefined;
  return (await loadConfigModule('gateway', file, z.object({ [key]: shape.optional() })))?.config[key];
}
