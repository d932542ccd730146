import { cacheFacts, parseExactJson, usableFacts, type Caller } from '@orrery/runtime';
import type { Basis, Tally } from '../subgraphs/call-context.ts';
import { copyValue, type SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { KeyedCall } from './call-keys.ts';
import { noCallees, type Callee } from './callees.ts';
import type { Callers, Traits } from './callers.ts';
import type { Changes } from './changes.ts';
import type { Stored } from './store.ts';

/** An entity or a root answer of a kit subgraph. */
export interface Entry extends Basis, Omit<Stored, 'tags'> {
  readonly audience: 'anyone' | 'anonymous' | Traits;
  readonly maxAge: number;
  /** Whether another right answer may differ, so that comparing the two shows nothing. */
  readonly mayVary: boolean | undefined;
  /** The same once this no longer holds. */
  readonly order: Basis | undefined;
  readonly callees: readonly Callee[];
  /** Of its text, once it has been used. */
  bytes: number | undefined;
}

/** What the gateway knows beside one subgraph's changes. */
export interface CacheContext {
  readonly callers: Callers;
  readonly changesOf: (subgraph: string) => Changes | undefined;
}

export function narrowAudience(tally: Tally, audience: Tally['audience']): void {
  const before = tally.audience;
  if (audience === 'anyone' || audience === before) return;
  if (before === 'anyone') tally.audience = audience;
  else if (typeof before === 'string' || typeof audience === 'string') tally.audience = 'nobody';
  else tally.audience = [...new Set([...before, ...audience])].toSorted();
}

/** The entries that an answer gives, in the order of its keys, or why it gives none. */
export function entriesOf(
  { data, errors, facts: given }: SubgraphAnswer,
  { keys, representations }: KeyedCall,
  revalidated: number,
  { callers, changesOf }: CacheContext,
  caller: Caller,
): { entries: Entry[]; version: string } | { reason: string } {
  if (errors.length > 0) return { reason: 'the answer has errors' };
  const said = cacheFacts.safeParse(given).data;
  if (!said) return { reason: 'the subgraph did not say what it read, as for a very large answer' };
  const isSeenAlike = callers.compare(caller, said.caller);
  const facts = usableFacts(said);
  if ('reason' in said && !facts) return said;
  if (!facts || (Array.isArray(facts.audience) && !isSeenAlike))
    return {
      reason: 'it depends on the caller, whom the subgraph identifies in another way than the gateway',
    };
  const { tags, each, maxAge, mayVary, reorderedBy, version, audience } = facts;
  const parts = representations ? data?._entities : [data];
  if (!Array.isArray(parts) || parts.length !== keys.length)
    return { reason: 'the answer has the wrong number of entities' };
  const storedAt = performance.now();
  let callees = noCallees;
  for (const { service: subgraph, ...madeFrom } of facts.callees ?? []) {
    const changes = changesOf(subgraph);
    if (!changes) return { reason: `it called ${subgraph}, whose changes the gateway does not follow` };
    callees = [...callees, { ...madeFrom, subgraph, changes, revalidated, storedAt }];
  }
  const own = (index: number): number[] => (representations ? each?.[index] : each?.flat()) ?? [];
  const entries = parts.map((part, index) => ({
    text: JSON.stringify(part),
    value: undefined,
    bytes: undefined,
    tags: tags.concat(own(index)),
    revalidated,
    storedAt,
    audience,
    maxAge,
    mayVary,
    callees,
    order: reorderedBy && { tags: reorderedBy, revalidated, storedAt },
  }));
  return { entries, version };
}

/** The values of entries, counted against the operation as an answer that brought them would be. */
export function useEntries(entries: readonly Entry[], tally: Tally): unknown[] {
  return entries.map((entry) => {
    tally.maxAge = Math.min(tally.maxAge ?? Infinity, entry.maxAge);
    tally.bytes += entry.bytes ??= Buffer.byteLength(entry.text);
    narrowAudience(tally, entry.audience);
    return copyValue((entry.value ??= parseExactJson(entry.text)));
  });
}
