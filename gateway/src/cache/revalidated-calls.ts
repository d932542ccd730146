import { cacheFacts, cacheHeader, type Caller } from '@orrery/runtime';
import type { CallContext, Origin } from '../subgraphs/call-context.ts';
import type { SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { SubgraphCall, SubgraphClient } from '../subgraphs/subgraph-client.ts';
import {
  isWorthStoring,
  noteUse,
  createCallKeys,
  type History,
  type KeyedCall,
  type CallKeys,
} from './call-keys.ts';
import { calleesHold, calleesOf, revalidateCallees, noCallees } from './callees.ts';
import { suffixToStore, type Callers } from './callers.ts';
import { Changes, lastRevalidation } from './changes.ts';
import { entriesOf, narrowAudience, useEntries, type Entry, type CacheContext } from './entries.ts';
import { InFlight, loseTime } from './in-flight.ts';
import type { Shelf, Store } from './store.ts';
import { variantOf } from './variant.ts';
import { Verifier, type Verifying } from './verifier.ts';

type Held = readonly (Entry | undefined)[];

/** Asking for the rest takes a revalidation as well as a call, which fewer entities than this do not pay for. */
const fewestHits = 8;

const firstCall = "it is this token's first call";

export const hasToken = ({ visit }: Origin): boolean => !!visit.headers.authorization;

/** The queries to a kit subgraph. An entry is used only once the subgraph has revalidated it, later than the request came. */
export class RevalidatedCalls {
  readonly changes: Changes;
  readonly callers: Callers;
  readonly #cacheContext: CacheContext;
  readonly #client: SubgraphClient;
  readonly #entries: Shelf<Entry>;
  readonly #callKeys: CallKeys;
  readonly #inFlight: InFlight;
  readonly #verifier: Verifier;
  readonly #maxBytes: number;
  /** A subgraph may store an identity provider's user at their first call, so that has to reach it. */
  readonly #met = new WeakSet<Caller>();
  #greeting: Promise<unknown> | undefined;
  #greetedAt = -Infinity;

  constructor(
    client: SubgraphClient,
    store: Store,
    maxBytes: number,
    verifying: Verifying,
    cacheContext: CacheContext,
  ) {
    this.callers = cacheContext.callers;
    this.#cacheContext = cacheContext;
    this.changes = new Changes(client.fetchChanges);
    this.#verifier = new Verifier(client, this.changes, verifying, cacheContext);
    this.#client = client;
    this.#entries = store.shelf();
    this.#callKeys = createCallKeys(store);
    this.#inFlight = new InFlight(client.name);
    this.#maxBytes = maxBytes;
  }

  /** Why a caller's queries have to reach the subgraph now. */
  whyNot({ visit: { caller } }: Origin): string | undefined {
    const { options, isBreakerOpen } = this.#client;
    if (options.extensions || options.returnHeaders.length > 0)
      return 'its headers or extensions are passed on';
    if (!this.changes.version || isBreakerOpen())
      return this.#greetedAt < 0
        ? 'the subgraph has declared no cache yet'
        : 'the subgraph has not confirmed its changes';
    return caller.signedIn && caller.provider && !this.#met.has(caller) ? firstCall : undefined;
  }

  variantOf(origin: Origin): string {
    return variantOf(this.#client, origin);
  }

  async revalidate(time: number, context: CallContext): Promise<boolean> {
    const start = performance.now();
    const isRevalidated = await this.changes.revalidate(time);
    if (!isRevalidated) loseTime(context, this.#client.name, start);
    return isRevalidated;
  }

  async call(call: SubgraphCall, context: CallContext): Promise<SubgraphAnswer> {
    const since = (context.tally.since ??= performance.now());
    if (this.#greeting) await this.#greeting;
    const variant = variantOf(this.#client, context, call.headerChanges);
    const latestSuffix = ({ traitSets }: History): string =>
      this.callers.suffixes(context.visit.caller, traitSets.slice(0, 1)).join();
    let keyed: KeyedCall | undefined;
    // A look can end in a wait for somebody else's call, or find that entries have changed.
    for (let look = 1; ; look++) {
      const isOneOff =
        look === 1 && !context.isForMany && this.#callKeys.isOneOff(call, variant, latestSuffix);
      const reason =
        this.whyNot(context) ??
        this.#verifier.whyNot(call) ??
        (isOneOff && 'calls like it seldom repeat, and this one has not yet');
      if (reason) return this.#passOn(call, context, reason);
      keyed ??= this.#callKeys.of(call, variant);
      const held = look <= 4 ? this.#find(keyed, context) : [];
      const hits = held.filter((entry) => entry !== undefined);
      if (hits.length === keyed.keys.length) {
        // Entries that came at different times belong together only if all hold at one later time.
        const time =
          hits.length > 1 ? hits.reduce((latest, { storedAt }) => Math.max(latest, storedAt), since) : since;
        if (!(await this.#stillHold(hits, time, context))) continue;
        if (!(await this.#verifier.passes(call, keyed, held, context))) continue;
        noteUse(keyed.history, true);
        this.#noteEntries(hits, context);
        const values = useEntries(hits, context.tally);
        return {
          data: keyed.representations ? { _entities: values } : Object(values[0]),
          errors: [],
          cache: { hits: hits.length },
        };
      }

      if (hits.length === 0 && look === 1 && !context.isForMany && !isWorthStoring(keyed.history))
        return this.#passOn(call, context, 'the answers to calls like it are seldom used before a write');

      const key = keyed.keys.join() + latestSuffix(keyed.history);
      const mayShare = look <= 2 && !keyed.history.reasons[hasToken(context) ? 0 : 1];
      const other = mayShare ? this.#inFlight.join(key, context) : undefined;
      if (!other) {
        const asked = keyed;
        // A hook's header may be a signature of all the variables.
        const isWorthIt = !call.headerChanges && hits.length >= Math.max(fewestHits, held.length / 2);
        return this.#inFlight.run(key, context, () =>
          isWorthIt ? this.#complete(call, asked, held, context) : this.#fill(call, asked, context),
        );
      }
      if (!(await other)) look = Infinity;
    }
  }

  #noteEntries(entries: readonly Entry[], { tally }: CallContext, { isCall = true } = {}): void {
    const isPersonal = entries.some(({ audience }) => typeof audience !== 'string');
    tally.hits?.push({ subgraph: this.#client.name, changes: this.changes, entries, isPersonal, isCall });
    for (const callee of calleesOf(entries)) {
      const { subgraph, changes } = callee;
      tally.hits?.push({ subgraph, changes, entries: [callee], isPersonal: false, isCall: false });
    }
  }

  #holds(entry: Entry, now: number): boolean {
    return this.changes.holds(entry, now) && calleesHold(entry, now);
  }

  #find({ keys, history }: KeyedCall, context: CallContext): Held {
    const [now, isAnonymous] = [performance.now(), !hasToken(context)];
    const suffixes = this.callers.suffixes(context.visit.caller, history.traitSets);
    const usable = (key: string): Entry | undefined => {
      const entry = this.#entries.get(key);
      return entry && (isAnonymous || entry.audience !== 'anonymous') && this.#holds(entry, now)
        ? entry
        : undefined;
    };
    // An answer near the limit on size is left to the subgraph and the count of real bytes.
    let roomBytes = this.#maxBytes - context.tally.bytes;
    const held = keys.map((key) => {
      let entry = usable(key);
      for (const suffix of suffixes) entry ??= usable(key + suffix);
      if (entry) roomBytes -= 3 * entry.text.length + 30;
      return entry;
    });
    return roomBytes > 0 ? held : [];
  }

  async #stillHold(entries: readonly Entry[], time: number, context: CallContext): Promise<boolean> {
    const revalidating = this.revalidate(time, context);
    if (calleesOf(entries) !== noCallees) await revalidateCallees(entries, time);
    return (await revalidating) && entries.every((entry) => this.#holds(entry, time));
  }

  /** Asks only for the entities that are missing. The others are revalidated after that, so the whole is of one moment. */
  async #complete(
    call: SubgraphCall,
    keyed: KeyedCall,
    held: Held,
    context: CallContext,
  ): Promise<SubgraphAnswer> {
    const { tally } = context;
    const { bytes } = tally;
    const isMissing = (_: unknown, index: number): boolean => !held[index];
    const representations = keyed.representations?.filter(isMissing);
    const rest = { ...keyed, keys: keyed.keys.filter(isMissing), representations };
    const answer = await this.#fill(
      { ...call, variables: { ...call.variables, representations } },
      rest,
      context,
    );
    const hits = held.filter((entry) => entry !== undefined);
    const fetched = answer.data?._entities;
    if (
      answer.errors.length > 0 ||
      !Array.isArray(fetched) ||
      !(await this.#stillHold(hits, performance.now(), context)) ||
      !(await this.#verifier.passes(call, keyed, held, context))
    ) {
      tally.bytes = Math.min(bytes, tally.bytes);
      return this.#fill(call, keyed, context);
    }
    noteUse(keyed.history, true);
    this.#noteEntries(hits, context, { isCall: false });
    const [kept, fresh] = [useEntries(hits, tally).values(), fetched.values()];
    const entities = held.map((entry) => (entry ? kept : fresh).next().value);
    return { data: { _entities: entities }, errors: [], cache: { ...answer.cache, hits: hits.length } };
  }

  async #fill(call: SubgraphCall, keyed: KeyedCall, context: CallContext): Promise<SubgraphAnswer> {
    // Read before the call is sent, so that a write which races it counts against what it brings.
    const revalidated = lastRevalidation();
    const answer = await this.#send({ ...call, asksFacts: true }, context);
    const [{ caller }, { history }] = [context.visit, keyed];
    const made = entriesOf(answer, keyed, revalidated, this.#cacheContext, caller);
    const reason = 'reason' in made ? made.reason : undefined;
    history.reasons[hasToken(context) ? 0 : 1] = reason;
    answer.cache = { hits: 0, reason };
    const audience = ('entries' in made && made.entries[0]?.audience) || 'nobody';
    narrowAudience(context.tally, audience);
    if ('reason' in made) return answer;
    noteUse(history, false);
    const suffix = suffixToStore(history, audience, caller);
    const unknown = [{ changes: this.changes, version: made.version }, ...calleesOf(made.entries)].filter(
      ({ changes, version }) => changes.version !== version,
    );
    for (const { changes } of unknown) void changes.revalidate(performance.now());
    if (unknown.length > 0 || suffix === undefined) context.tally.hits = undefined;
    else {
      for (const [index, entry] of made.entries.entries())
        this.#entries.set(`${keyed.keys[index]}${suffix}`, entry);
      this.#noteEntries(made.entries, context);
    }
    return answer;
  }

  async #passOn(call: SubgraphCall, context: CallContext, reason: string): Promise<SubgraphAnswer> {
    context.tally.audience = 'nobody';
    const { caller } = context.visit;
    const asksFacts = reason === firstCall;
    const answer = await this.#send(asksFacts ? { ...call, asksFacts } : call, context);
    if (asksFacts) this.callers.compare(caller, cacheFacts.safeParse(answer.facts).data?.caller);
    answer.cache = { hits: 0, reason };
    const now = performance.now();
    // A proxy may pass the header on, and not the route.
    if (answer.headers?.[cacheHeader] && !this.changes.version && now - this.#greetedAt > 1000) {
      const greeting = Promise.resolve(this.changes.revalidate(now)).finally(
        () => (this.#greeting = undefined),
      );
      if (this.#greetedAt < 0) this.#greeting = greeting;
      this.#greetedAt = now;
    }
    return answer;
  }

  async #send(call: SubgraphCall, context: CallContext): Promise<SubgraphAnswer> {
    const { caller } = context.visit;
    const answer = await this.#client.call(call, context).catch((error: unknown) => {
      context.tally.audience = 'nobody';
      throw error;
    });
    if (caller.signedIn && caller.provider) this.#met.add(caller);
    return answer;
  }
}
