import { checkModule, loadConfigModule } from '@orrery/runtime';
import { z } from 'zod';
import { aFunction, restConfig } from './rest-config.ts';
import type { GatewayConfig, Hooks } from './types.ts';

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

const hook = <Name extends keyof Hooks>(): z.ZodType<Hooks[Name]> => aFunction<Hooks[Name]>().optional();

const word = z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/, 'must be one word');

const gatewayConfig = z
  .strictObject({
    subgraphs: z.record(z.string(), subgraphOptions),
    token: z.strictObject({ schemes: z.array(word), header: headerName, cookie: word }).partial(),
    rest: restConfig,
    hooks: z.strictObject({
      onOperation: hook<'onOperation'>(),
      onSubgraphRequest: hook<'onSubgraphRequest'>(),
      onResult: hook<'onResult'>(),
      decidePolicy: hook<'decidePolicy'>(),
      decideOverride: hook<'decideOverride'>(),
    }),
  })
  .partial();

export const checkConfig = (config: unknown, name: string): GatewayConfig =>
  checkModule(gatewayConfig, config, name);

/** Imports and checks the module that is named, or else a default one if there is one. */
export async function loadConfig(named: string | undefined): Promise<GatewayConfig> {
  return (await loadConfigModule('gateway', named, gatewayConfig))?.config ?? {};
}
