import { hash } from 'node:crypto';
import { cacheHeader } from '@orrery/runtime';
import type { Basis, CallContext, Tally } from '../subgraphs/call-context.ts';
import type { SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import { suffixOf, suffixToStore, type TraitSets } from './callers.ts';
import { hasToken, type RevalidatedCalls } from './revalidated-calls.ts';
import type { Store, Stored } from './store.ts';

interface Part extends Basis {
  readonly subgraph: string;
  readonly source: RevalidatedCalls;
  /** How many calls it stands for. */
  readonly calls: number;
  /** Whether one of them depends on a signed-in caller. */
  readonly isPersonal: boolean;
}

interface Response extends Stored, Pick<Tally, 'audience' | 'maxAge'> {
  readonly parts: readonly Part[];
}

/** A planned operation, which says what its callers may see, with one request's variables. */
export interface Asked {
  readonly operation: object;
  readonly variables: object;
  /** The answer to its first call, if that is not cached. What follows from the same answer is the same for anyone. */
  readonly root?: SubgraphAnswer | undefined;
}

/** Whole responses, each good for as long as all the entries that it was made from. */
export interface Responses {
  find(asked: Asked, context: CallContext): Promise<string | undefined>;
  /** For one that has no errors. It is kept only if all its calls are cached, apart from a `root`. */
  keep(
    asked: Asked,
    context: CallContext,
    text: string,
    sourceOf: (subgraph: string) => RevalidatedCalls | undefined,
  ): void;
}

/** An operation that has had a response kept. */
interface Known {
  readonly prefix: string;
  /** The subgraphs that it has called, whose header rules are part of its keys. */
  readonly sources: Set<RevalidatedCalls>;
  traitSets: TraitSets;
}

const factsStart = ',"extensions":{"cache":';

/** Without what a kit subgraph adds for the cache, which names the caller. A proxy may have rewritten the body. */
function digestOf({ body = Buffer.alloc(0), headers }: SubgraphAnswer): string {
  const end = body.length - 1 - (Number(headers?.[cacheHeader]) || 0);
  const hasFacts = end >= 0 && body.toString('latin1', end, end + factsStart.length) === factsStart;
  return hash('sha256', body.subarray(0, hasFacts ? end : -1), 'base64');
}

function keyOf({ prefix, sources }: Known, { variables, root }: Asked, context: CallContext): string {
  let key = prefix + (root ? digestOf(root) : '') + JSON.stringify(variables);
  for (const source of sources) key += ` ${source.variantOf(context)}`;
  return key;
}

function joined(entries: readonly Basis[]): Basis {
  const least = (of: (entry: Basis) => number): number =>
    entries.reduce((value, entry) => Math.min(value, of(entry)), Infinity);
  return {
    tags: [...new Set(entries.flatMap(({ tags }) => tags))],
    revalidated: least((each) => each.revalidated),
    storedAt: least((each) => each.storedAt),
  };
}

export function createResponses(
  store: Store,
  countHits: (subgraph: string, calls: number) => void,
  isVerified: (tally: Tally) => boolean,
): Responses {
  const responses = store.shelf<Response>();
  const operations = new WeakMap<object, Known>();

  function lookUp(known: Known, asked: Asked, context: CallContext): Response | undefined {
    const [key, { caller }] = [keyOf(known, asked, context), context.visit];
    let response = responses.get(key);
    if (response && (response.audience === 'anyone' || !hasToken(context))) return response;
    if (!caller.signedIn) return undefined;
    response = undefined;
    for (const traits of known.traitSets) response ??= responses.get(key + suffixOf(caller, traits));
    return response?.parts.every(({ source, isPersonal }) => !isPersonal || source.callers.mayShare(caller))
      ? response
      : undefined;
  }

  return {
    async find(asked, context) {
      const known = operations.get(asked.operation);
      const response = known && lookUp(known, asked, context);
      if (!response) return undefined;
      // It is its calls that are verified.
      if (isVerified(context.tally)) return undefined;
      const { parts } = response;
      const since = (context.tally.since ??= performance.now());
      const allHold = (): boolean =>
        parts.every((part) => !part.source.whyNot(context) && part.source.changes.holds(part, since));
      if (!allHold()) return undefined;
      const revalidated = await Promise.all(parts.map(({ source }) => source.revalidate(since, context)));
      if (revalidated.includes(false) || !allHold()) return undefined;
      for (const { subgraph, calls } of parts) countHits(subgraph, calls);
      context.tally.maxAge = asked.root
        ? Math.min(context.tally.maxAge ?? 0, response.maxAge ?? 0)
        : response.maxAge;
      return response.text;
    },

    keep(asked, context, text, sourceOf): void {
      const { operation } = asked;
      const { hits, audience, maxAge } = context.tally;
      if (!hits?.length) return;
      const parts: Part[] = [];
      for (const [subgraph, calls] of Map.groupBy(hits, (hit) => hit.subgraph)) {
        const source = sourceOf(subgraph);
        if (!source || calls.some(({ changes }) => changes !== source.changes)) return;
        parts.push({
          subgraph,
          source,
          calls: calls.filter(({ isCall }) => isCall).length,
          isPersonal: calls.some(({ isPersonal }) => isPersonal),
          ...joined(calls.flatMap(({ entries }) => entries)),
        });
      }
      const known = operations.get(operation) ?? {
        prefix: store.newPrefix(),
        sources: new Set(),
        traitSets: [],
      };
      operations.set(operation, known);
      for (const { source } of parts) known.sources.add(source);
      const suffix = suffixToStore(known, audience, context.visit.caller);
      if (suffix === undefined) return;
      responses.set(keyOf(known, asked, context) + suffix, {
        text,
        parts,
        tags: parts.flatMap(({ tags }) => tags),
        audience,
        maxAge,
      });
    },
  };
}
