import type { Basis, CallContext, Tally } from '../subgraphs/call-context.ts';
import { hasToken, type ConfirmedCalls } from './confirmed-calls.ts';
import type { Store, Stored } from './store.ts';

interface Part extends Basis {
  readonly subgraph: string;
  readonly source: ConfirmedCalls;
  /** How many calls it stands for. */
  readonly calls: number;
}

interface Response extends Stored, Pick<Tally, 'audience' | 'maxAge'> {
  readonly parts: readonly Part[];
}

/** A planned operation, which says what its callers may see, with one request's variables. */
interface Asked {
  readonly operation: object;
  readonly variables: object;
}

/** Whole responses, each good for as long as all the entries that it was made from. */
export interface Responses {
  find(asked: Asked, context: CallContext): Promise<string | undefined>;
  /** For one that has no errors. It is kept only if the cache answered all its calls, so only once it has repeated. */
  keep(
    asked: Asked,
    context: CallContext,
    text: string,
    sourceOf: (subgraph: string) => ConfirmedCalls | undefined,
  ): void;
}

function joined(entries: readonly Basis[]): Basis {
  const least = (of: (entry: Basis) => number): number =>
    entries.reduce((value, entry) => Math.min(value, of(entry)), Infinity);
  return {
    tags: [...new Set(entries.flatMap(({ tags }) => tags))],
    confirmed: least((each) => each.confirmed),
    storedAt: least((each) => each.storedAt),
  };
}

export function createResponses(
  store: Store,
  countHits: (subgraph: string, calls: number) => void,
  isVerified: (tally: Tally) => boolean,
): Responses {
  const responses = store.shelf<Response>();
  const prefixes = new WeakMap<object, string>();

  return {
    async find({ operation, variables }, context) {
      const prefix = prefixes.get(operation);
      const response = prefix === undefined ? undefined : responses.get(prefix + JSON.stringify(variables));
      if (!response || (response.audience !== 'anyone' && hasToken(context))) return undefined;
      // It is its calls that are verified.
      if (isVerified(context.tally)) return undefined;
      const { parts } = response;
      const since = (context.tally.since ??= performance.now());
      const allHold = (): boolean =>
        parts.every((part) => !part.source.whyNot(context) && part.source.changes.holds(part, since));
      if (!allHold()) return undefined;
      const confirmed = await Promise.all(parts.map(({ source }) => source.confirm(since, context)));
      if (confirmed.includes(false) || !allHold()) return undefined;
      for (const { subgraph, calls } of parts) countHits(subgraph, calls);
      context.tally.maxAge = response.maxAge;
      return response.text;
    },

    keep({ operation, variables }, { tally: { hits, audience, maxAge } }, text, sourceOf): void {
      if (!hits?.length) return;
      const parts: Part[] = [];
      for (const [subgraph, calls] of Map.groupBy(hits, (hit) => hit.subgraph)) {
        const source = sourceOf(subgraph);
        if (!source) return;
        parts.push({
          subgraph,
          source,
          calls: calls.length,
          ...joined(calls.flatMap(({ entries }) => entries)),
        });
      }
      const prefix = prefixes.get(operation) ?? store.newPrefix();
      prefixes.set(operation, prefix);
      responses.set(prefix + JSON.stringify(variables), {
        text,
        parts,
        tags: parts.flatMap(({ tags }) => tags),
        audience,
        maxAge,
      });
    },
  };
}
