import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Failure, reasonOf } from '@orrery/runtime';
import { z } from 'zod';
import type { GatewayConfig, Hooks } from './types.ts';

const defaultFiles = ['gateway.config.ts', 'gateway.config.mts'];

/** They describe one connection or one body, and the gateway has its own of both. */
const ownHeaders =
  /^(connection|keep-alive|te|trailer|transfer-encoding|upgrade|expect|host|content-(length|type|encoding)|sec-websocket-.*)$/;

const headerName = z
  .string()
  .toLowerCase()
  .regex(/^[\w!#$%&'+.^`|~-]+$/, 'must be the name of a header')
  .refine((name) => !ownHeaders.test(name), "is the gateway's own header");

const subgraphOptions = z
  .strictObject({
    forwardHeaders: z.array(headerName),
    returnHeaders: z.array(
      headerName.refine(
        (name) => !/^(cache-control|etag|vary|access-control-.*)$/.test(name),
        "is the gateway's own header",
      ),
    ),
    headers: z.record(
      headerName,
      z.string('must be text; is its variable set?').regex(/^[\t -~\x80-\xff]*$/, 'must fit in a header'),
    ),
    forwardAuthorization: z.boolean(),
    timeoutMs: z
      .int()
      .min(1)
      .max(2 ** 31 - 1),
    subscriptions: z.enum(['ws', 'sse']),
    errors: z.enum(['coded', 'all']),
    extensions: z.boolean(),
    cacheControl: z.boolean(),
  })
  .partial();

const hook = <Name extends keyof Hooks>(): z.ZodType<Hooks[Name]> =>
  z.custom<Hooks[Name]>((value) => typeof value === 'function', 'must be a function').optional();

const gatewayConfig = z
  .strictObject({
    subgraphs: z.record(z.string(), subgraphOptions),
    hooks: z.strictObject({
      onOperation: hook<'onOperation'>(),
      onSubgraphRequest: hook<'onSubgraphRequest'>(),
      onResult: hook<'onResult'>(),
      decidePolicy: hook<'decidePolicy'>(),
      decideOverride: hook<'decideOverride'>(),
    }),
  })
  .partial();

function describe(issue: z.core.$ZodIssue): string {
  const message = issue.code === 'invalid_key' ? issue.issues[0]?.message : issue.message;
  return `${issue.path.join('.') || 'its default export'}: ${message}`;
}

/** Its error never quotes a value. */
export function checkConfig(config: unknown, name: string): GatewayConfig {
  const result = gatewayConfig.safeParse(config);
  if (result.success) return result.data;
  throw new Failure(`${name} is wrong: ${result.error.issues.map(describe).join('; ')}.`);
}

function whyNotLoaded(error: unknown): string {
  const reason = reasonOf(error);
  return /token 'export'|import statement outside/.test(reason)
    ? `${reason}. In a CommonJS package, give it the ending .mts, or .mjs for JavaScript.`
    : reason;
}

/** Imports and checks the module that is named, or else a default one if there is one. */
export async function loadConfig(named: string | undefined): Promise<GatewayConfig> {
  const file = named ?? defaultFiles.find((name) => existsSync(name));
  if (!file) return {};
  if (!existsSync(file)) throw new Failure(`ORRERY_GATEWAY_CONFIG names ${file}, which does not exist.`);
  const module: { default?: unknown } = await import(pathToFileURL(resolve(file)).href).catch(
    (error: unknown) => {
      throw new Failure(`${file} cannot be loaded: ${whyNotLoaded(error)}`);
    },
  );
  return checkConfig(module.default, file);
}
