import { providersOf, type IdentityProvider } from '@orrery/runtime';
import type { Contract } from '@orrery/supergraph/contract';
import { compileRules, type HeaderRules } from './header-rules.ts';
import { withDeadlines } from './hook-deadlines.ts';
import type { RestConfig } from './rest-types.ts';
import type { GatewaySettings } from './settings.ts';
import type { GatewayConfig, Hooks, Safelist, SubgraphOptions, TokenPlace } from './types.ts';

type Optional = 'subscriptionUrl' | 'tls';

/** One subgraph's options, with their defaults. */
export interface ResolvedOptions
  extends Required<Omit<SubgraphOptions, Optional>>, Pick<SubgraphOptions, Optional> {
  readonly rules: HeaderRules;
}

/** A checked configuration, with what follows from it. */
export interface Config {
  readonly hooks: Hooks;
  readonly contract: Contract | undefined;
  readonly safelist: Safelist;
  readonly providers: readonly IdentityProvider[];
  readonly rejectInvalidTokens: boolean;
  readonly token: TokenPlace;
  readonly rest: RestConfig;
  /** The subgraphs that have an entry of their own. */
  readonly named: readonly string[];
  /** The headers that any subgraph is forwarded by name, or returns. */
  readonly forwarded: readonly string[];
  readonly returned: readonly string[];
  readonly hasHeaderPatterns: boolean;
  readonly hasClaimHeaders: boolean;
  /** By name, or by a pattern. */
  readonly isForwarded: (header: string) => boolean;
  /** Whether a hook may make an answer depend on anything about its client. */
  readonly isPersonal: boolean;
  optionsOf(subgraph: string): ResolvedOptions;
}

export function readConfig(given: GatewayConfig, settings: GatewaySettings): Config {
  const { subgraphs = {}, hooks = {}, token = {}, rest = {}, identity } = given;
  const timeoutMs = settings.ORRERY_SUBGRAPH_TIMEOUT_MS;
  const entries = new Map(Object.entries(subgraphs));
  const ofClaims = [...entries.values()].flatMap(({ claimHeaders = {} }) => Object.keys(claimHeaders));

  function optionsOf(subgraph: string): ResolvedOptions {
    const [own, common] = [entries.get(subgraph), entries.get('*')];
    const option = <Key extends keyof SubgraphOptions>(key: Key): SubgraphOptions[Key] | undefined =>
      own?.[key] ?? common?.[key];
    const rules = {
      forwardHeaders: option('forwardHeaders') ?? [],
      renameHeaders: { ...common?.renameHeaders, ...own?.renameHeaders },
      defaultHeaders: { ...common?.defaultHeaders, ...own?.defaultHeaders },
      claimHeaders: { ...common?.claimHeaders, ...own?.claimHeaders },
    };
    return {
      ...rules,
      rules: compileRules(rules, [...ofClaims, ...(token.header ? [token.header] : [])]),
      returnHeaders: option('returnHeaders') ?? [],
      headers: { ...common?.headers, ...own?.headers },
      forwardAuthorization: option('forwardAuthorization') ?? true,
      timeoutMs: option('timeoutMs') ?? timeoutMs,
      subscriptions: option('subscriptions') ?? 'ws',
      subscriptionUrl: option('subscriptionUrl'),
      tls: option('tls'),
      errors: option('errors') ?? 'coded',
      extensions: option('extensions') ?? false,
      cacheControl: option('cacheControl') ?? false,
    };
  }

  const all = Array.from(entries.keys(), optionsOf);
  return {
    hooks: withDeadlines(hooks, given.hookTimeoutMs ?? timeoutMs),
    contract: given.contract,
    safelist: given.safelist ?? (settings.ORRERY_TRUSTED_DOCUMENTS ? 'enforce' : 'off'),
    providers: providersOf(settings, identity),
    rejectInvalidTokens: !!identity?.rejectInvalidTokens,
    token,
    rest,
    named: [...entries.keys()].filter((name) => name !== '*'),
    forwarded: [...new Set(all.flatMap(({ rules }) => rules.named))],
    returned: [...new Set(all.flatMap(({ returnHeaders }) => returnHeaders))],
    hasHeaderPatterns: all.some(({ rules }) => rules.hasPatterns),
    hasClaimHeaders: ofClaims.length > 0,
    isForwarded: (header) => all.some(({ rules }) => rules.reads(header)),
    isPersonal: Object.entries(hooks).some(([name, hook]) => hook && name !== 'onResult'),
    optionsOf,
  };
}
