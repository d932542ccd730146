import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { z } from 'zod';
import { Failure, reasonOf } from '../failures/failure.ts';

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

/** Imports and checks the module that `ORRERY_<PART>_CONFIG` has named, or else `<part>.config.ts` if there is one. */
export async function loadConfigModule<Config>(
  part: 'gateway' | 'auth',
  named: string | undefined,
  shape: z.ZodType<Config>,
): Promise<{ config: Config; url: URL } | undefined> {
  const file = named ?? [`${part}.config.ts`, `${part}.config.mts`].find((name) => existsSync(name));
  if (!file) return undefined;
  if (!existsSync(file))
    throw new Failure(`ORRERY_${part.toUpperCase()}_CONFIG names ${file}, which does not exist.`);
  const url = pathToFileURL(resolve(file));
  const module: { default?: unknown } = await import(url.href).catch((error: unknown) => {
    throw new Failure(`${file} cannot be loaded: ${whyNotLoaded(error)}`);
  });
  return { config: checkModule(shape, module.default, file), url };
}
