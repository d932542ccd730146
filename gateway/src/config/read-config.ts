import type { RestConfig } from './rest-types.ts';
import type { GatewayConfig, Hooks, SubgraphOptions, TokenPlace } from './types.ts';

/** A checked configuration, with what follows from it. */
export interface Config {
  readonly hooks: Hooks;
  readonly token: TokenPlace;
  readonly rest: RestConfig;
  /** The subgraphs that have an entry of their own. */
  readonly named: readonly string[];
  /** The headers that any subgraph is forwarded, or returns. */
  readonly forwarded: readonly string[];
  readonly returned: readonly string[];
  /** Whether a hook may make an answer depend on anything about its client. */
  readonly isPersonal: boolean;
  optionsOf(subgraph: string): Required<SubgraphOptions>;
}

export function readConfig(
  { subgraphs = {}, hooks = {}, token = {}, rest = {} }: GatewayConfig,
  timeoutMs: number,
): Config {
  const entries = new Map(Object.entries(subgraphs));
  const all = (key: 'forwardHeaders' | 'returnHeaders'): string[] => [
    ...new Set(entries.values().flatMap((options) => options[key] ?? [])),
  ];
  return {
    hooks,
    token,
    rest,
    named: [...entries.keys()].filter((name) => name !== '*'),
    forwarded: all('forwardHeaders'),
    returned: all('returnHeaders'),
    isPersonal: Object.entries(hooks).some(([name, hook]) => hook && name !== 'onResult'),
    optionsOf(subgraph) {
      const [own, common] = [entries.get(subgraph), entries.get('*')];
      const option = <Key extends keyof SubgraphOptions>(key: Key): SubgraphOptions[Key] | undefined =>
        own?.[key] ?? common?.[key];
      return {
        forwardHeaders: option('forwardHeaders') ?? [],
        returnHeaders: option('returnHeaders') ?? [],
        headers: { ...common?.headers, ...own?.headers },
        forwardAuthorization: option('forwardAuthorization') ?? true,
        timeoutMs: option('timeoutMs') ?? timeoutMs,
        subscriptions: option('subscriptions') ?? 'ws',
        errors: option('errors') ?? 'coded',
        extensions: option('extensions') ?? false,
        cacheControl: option('cacheControl') ?? false,
      };
    },
  };
}
