import {
  ApiError,
  likelyCause,
  mismatchMessage,
  parseExactJson,
  selectedFields,
  staleFields,
  type Log,
  type Metrics,
} from '@orrery/runtime';
import { parse, type GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { GatewaySettings } from '../config/settings.ts';
import { newTally, type CallContext, type Tally } from '../subgraphs/call-context.ts';
import type { SubgraphCall, SubgraphClient } from '../subgraphs/subgraph-client.ts';
import type { KeyedCall } from './call-keys.ts';
import { calleesHold, revalidateCallees } from './callees.ts';
import { lastRevalidation, type Changes } from './changes.ts';
import { entriesOf, type Entry, type CacheContext } from './entries.ts';

/** What the verifiers of all subgraphs share. */
export interface Verifying {
  /** Whether an operation's hits are to be verified. It is decided once for each. */
  readonly samples: (tally: Tally) => boolean;
  readonly schema: () => GraphQLSchema | undefined;
  readonly count: (subgraph: string) => void;
  /** It throws where a mismatch is to fail the operation. */
  readonly report: (
    subgraph: string,
    fields: string[],
    facts: { readsTables: boolean },
    context: CallContext,
  ) => void;
}

export function startVerifying(
  settings: GatewaySettings,
  { metrics, log, schema }: { metrics: Metrics; log: Log; schema: Verifying['schema'] },
): Verifying {
  const countVerified = metrics.counter(
    'orrery_cache_verified_total',
    'Hits that were compared with a new answer.',
    ['subgraph'],
  );
  const countMismatch = metrics.counter(
    'orrery_cache_mismatches_total',
    'Hits that differed from a new answer, with no write in between.',
    ['subgraph', 'field'],
  );
  return {
    schema,
    samples: (tally) => (tally.isVerified ??= Math.random() < settings.ORRERY_CACHE_VERIFY),
    count: (subgraph) => countVerified({ subgraph }, 1),
    report(subgraph, fields, facts, { scope }): void {
      for (const field of fields) {
        countMismatch({ subgraph, field }, 1);
        log.error(
          { requestId: scope.id, subgraph, field, likelyCause: likelyCause(field, facts) },
          'a cached answer was stale, so its field is no longer cached',
        );
      }
      if (settings.ORRERY_CACHE_MISMATCH === 'error')
        throw new ApiError('CACHE_MISMATCH', mismatchMessage(fields, facts));
    },
  };
}

/** Compares one subgraph's hits with new answers, and keeps the fields that were stale out of the cache. */
export class Verifier {
  readonly #client: SubgraphClient;
  readonly #changes: Changes;
  readonly #verifying: Verifying;
  readonly #cacheContext: CacheContext;
  /** By field, the subgraph's code when it was stale. Other code gets another chance. */
  readonly #stale = new Map<string, string | undefined>();
  #selected: LRUCache<string, ReadonlySet<string>> | undefined;

  constructor(client: SubgraphClient, changes: Changes, verifying: Verifying, cacheContext: CacheContext) {
    this.#cacheContext = cacheContext;
    this.#client = client;
    this.#changes = changes;
    this.#verifying = verifying;
  }

  /** Why a call is no longer cached. */
  whyNot({ query }: SubgraphCall): string | undefined {
    const schema = this.#stale.size > 0 && this.#verifying.schema();
    if (!schema) return undefined;
    this.#selected ??= new LRUCache({ maxSize: 2 ** 21, sizeCalculation: (_, text) => text.length });
    const selected = this.#selected.get(query) ?? selectedFields(schema, parse(query));
    this.#selected.set(query, selected);
    const [field] =
      this.#stale.entries().find(([each, code]) => code === this.#changes.code && selected.has(each)) ?? [];
    return field && `${field} was stale when it was verified`;
  }

  /** False if this operation is in the sample, and one of the entries turns out to be stale. */
  async passes(
    call: SubgraphCall,
    keyed: KeyedCall,
    held: readonly (Entry | undefined)[],
    context: CallContext,
  ): Promise<boolean> {
    const [changes, { name }] = [this.#changes, this.#client];
    const schema = this.#verifying.samples(context.tally) && this.#verifying.schema();
    if (!schema) return true;
    const answer = await this.#client
      .call({ ...call, asksFacts: true }, { ...context, tally: newTally() })
      .catch(() => undefined);
    const made =
      answer && entriesOf(answer, keyed, lastRevalidation(), this.#cacheContext, context.visit.caller);
    if (!made || 'reason' in made) return true;
    this.#verifying.count(name);
    const differing = made.entries.flatMap((fresh, index) => {
      const entry = held[index];
      return entry && entry.text !== fresh.text && !entry.mayVary && !fresh.mayVary
        ? [[entry, fresh] as const]
        : [];
    });
    // A write that the new answer has seen has committed by now, and so is known after this.
    const now = performance.now();
    if (differing.length === 0 || !(await changes.revalidate(now)) || changes.version !== made.version)
      return true;
    await revalidateCallees(differing.flat(), now);

    const document = parse(call.query);
    const dataOf = ({ text }: Entry): unknown =>
      keyed.representations ? { _entities: [parseExactJson(text)] } : parseExactJson(text);
    const facts = { readsTables: differing.some(([entry]) => entry.tags.length + entry.callees.length > 0) };
    const fields = new Set(
      differing.flatMap(([entry, fresh]) =>
        changes.holds(entry, now) &&
        [entry, fresh].every((each) => calleesHold(each, now)) &&
        (!entry.order || changes.holds(entry.order, now))
          ? staleFields(schema, document, [dataOf(entry), dataOf(fresh)], facts)
          : [],
      ),
    );
    if (fields.size === 0) return true;
    for (const field of fields) this.#stale.set(field, changes.code);
    changes.dropAll();
    this.#verifying.report(name, [...fields], facts, context);
    return false;
  }
}
