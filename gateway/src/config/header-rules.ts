import { b3Headers, claimAt } from '@orrery/runtime';
import type { SubgraphOptions, Visit } from './types.ts';

/** They describe one connection or one body, and the gateway has its own of both. */
export const ownHeaders =
  /^(connection|keep-alive|te|trailer|transfer-encoding|upgrade|expect|host|content-(length|type|encoding)|sec-websocket-.*)$/;

/** The gateway sets them on every call, from the client's request. */
export const passedHeaders = new RegExp(
  `^(authorization|accept-language|x-request-id|x-forwarded-for|traceparent|tracestate|baggage|${b3Headers.join('|')})$`,
);

/** Credentials, and what speaks to the gateway or for it. Only a rule that names one forwards it. */
const neverByPattern =
  /^(cookie|proxy-.*|accept(-.*)?|user-agent|forwarded|x-forwarded-.*|x-real-ip|x-orrery-.*|if-.*|last-event-id|apollo-federation-.*)$/;

export interface HeaderRules {
  /** The client's headers that it names. */
  readonly named: readonly string[];
  readonly hasPatterns: boolean;
  /** Whether a header of a client's can change what the subgraph gets. */
  reads(name: string): boolean;
  /** What the rules give for a client. Undefined for a subgraph that has none. */
  readonly apply: ((visit: Visit) => Record<string, string>) | undefined;
}

/** Many servers read `_` in a name as `-`. */
const folded = (name: string): string => name.replaceAll(/[_.]/g, '-');

/** Two different values never give one text. */
const escaped = (text: string, unfit = /[^ -~]|%|^ | $/gu): string =>
  text.toWellFormed().replaceAll(unfit, encodeURIComponent);

const textOf = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

function headerOf(claim: unknown): string | undefined {
  if (claim === undefined || claim === null) return undefined;
  return Array.isArray(claim)
    ? claim.map((item) => escaped(textOf(item), /[^ -~]|[%,]|^ | $/gu)).join()
    : escaped(textOf(claim));
}

function matcherOf(pattern: string | RegExp): RegExp {
  return typeof pattern === 'string'
    ? new RegExp(
        `^${pattern
          .split('*')
          .map((part) => RegExp.escape(part))
          .join('.*')}$`,
      )
    : new RegExp(pattern.source, 'i');
}

type Rules = Required<
  Pick<SubgraphOptions, 'forwardHeaders' | 'renameHeaders' | 'defaultHeaders' | 'claimHeaders'>
>;

/** No pattern matches a `withheld` header. */
export function compileRules(rules: Rules, withheld: readonly string[]): HeaderRules {
  const [claims, defaults] = [Object.entries(rules.claimHeaders), Object.entries(rules.defaultHeaders)];
  const fromClaim = new Set(claims.map(([name]) => folded(name)));
  const isName = (each: string | RegExp): each is string => typeof each === 'string' && !each.includes('*');
  const patterns = rules.forwardHeaders.filter((each) => !isName(each)).map(matcherOf);
  const copies = [
    ...rules.forwardHeaders.flatMap((name) =>
      isName(name) && name !== 'authorization' ? [[name, name] as const] : [],
    ),
    ...Object.entries(rules.renameHeaders),
  ].filter(([, to]) => !fromClaim.has(folded(to)));
  const named = copies.map(([from]) => from);
  const closed = new Set([...withheld, ...Object.keys(rules.renameHeaders)].map(folded));
  const matches = (name: string): boolean =>
    patterns.some((pattern) => pattern.test(name)) &&
    !closed.has(folded(name)) &&
    ![ownHeaders, passedHeaders, neverByPattern].some((reserved) => reserved.test(folded(name)));

  function apply({ headers, caller }: Visit): Record<string, string> {
    const result = new Map(defaults.filter(([name]) => name !== 'accept-language' || !headers[name]));
    const matched = patterns.length > 0 ? Object.keys(headers).filter(matches).toSorted() : [];
    for (const [from, to] of [...matched.map((name) => [name, name] as const), ...copies])
      if (Object.hasOwn(headers, from) && headers[from]) result.set(to, String(headers[from]));
    for (const [name, path] of claims) {
      const value = caller.signedIn && headerOf(claimAt(caller.claims, path));
      if (value) result.set(name, value);
    }
    return Object.fromEntries(result);
  }

  return {
    named,
    hasPatterns: patterns.length > 0,
    reads: (name) => named.includes(name) || matches(name),
    apply: [patterns, copies, claims, defaults].some(({ length }) => length > 0) ? apply : undefined,
  };
}
