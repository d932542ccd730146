import { checkModule, identityConfig, loadConfigModule } from '@orrery/runtime';
import { contractShape } from '@orrery/supergraph/contract';
import { z } from 'zod';
import { ownHeaders, passedHeaders } from './header-rules.ts';
import { aFunction, restConfig } from './rest-config.ts';
import { tlsOptions } from './tls.ts';
import type { GatewayConfig, Hooks } from './types.ts';

const headerName = z
  .string()
  .toLowerCase()
  .regex(/^[\w!#$%&'+.^`|~-]+$/, 'must be the name of a header')
  .refine((name) => !ownHeaders.test(name), "is the gateway's own header");

const headerPattern = z
  .string()
  .toLowerCase()
  .regex(/^[\w.-]*\*[\w.*-]*$/)
  .or(z.instanceof(RegExp));

const headerValue = z
  .string('must be text; is its variable set?')
  .regex(/^[\t -~\x80-\xff]*$/, 'must fit in a header');

const milliseconds = z
  .int()
  .min(1)
  .max(2 ** 31 - 1);

/** With a union, a wrong name would be only "invalid". */
const nameOrPattern = z.unknown().transform((given, context) => {
  const result = headerPattern.safeParse(given).data ?? headerName.safeParse(given);
  if (typeof result === 'string' || result instanceof RegExp) return result;
  for (const { message } of result.error?.issues ?? []) context.addIssue(message);
  return result.data ?? z.NEVER;
});

const subgraphOptions = z
  .strictObject({
    forwardHeaders: z.array(nameOrPattern),
    renameHeaders: z.record(headerName, headerName),
    defaultHeaders: z.record(headerName, headerValue),
    claimHeaders: z.record(
      headerName.refine(
        (name) => !passedHeaders.test(name),
        'is passed on from the client, so it cannot come from a claim',
      ),
      z.string().min(1, 'must name a claim'),
    ),
    returnHeaders: z.array(
      headerName.refine(
        (name) => !/^(cache-control|etag|vary|access-control-.*)$/.test(name),
        "is the gateway's own header",
      ),
    ),
    headers: z.record(headerName, headerValue),
    forwardAuthorization: z.boolean(),
    timeoutMs: milliseconds,
    subscriptions: z.enum(['ws', 'sse']),
    subscriptionUrl: z.url({ protocol: /^(ws|http)s?$/, error: 'must be a ws, wss, http or https URL' }),
    tls: tlsOptions,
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
    hookTimeoutMs: milliseconds,
    contract: contractShape,
    safelist: z.enum(['off', 'log', 'enforce']),
    identity: identityConfig,
    rest: restConfig,
    hooks: z.strictObject({
      onOperation: hook<'onOperation'>(),
      onSubgraphRequest: hook<'onSubgraphRequest'>(),
      transformResult: hook<'transformResult'>(),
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
