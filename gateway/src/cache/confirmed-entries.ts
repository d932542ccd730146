import { cacheFacts, parseExactJson } from '@orrery/runtime';
import type { Basis, Tally } from '../subgraphs/call-context.ts';
import { copyValue, type SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { Question } from './questions.ts';
import type { Stored } from './store.ts';

/** An entity or a root answer of a kit subgraph. */
export interface Entry extends Basis, Omit<Stored, 'tags'> {
  readonly audience: 'anyone' | 'anonymous';
  readonly maxAge: number;
  /** Whether another right answer may differ, so that comparing the two shows nothing. */
  readonly mayVary: boolean | undefined;
  /** The same once this no longer holds. */
  readonly order: Basis | undefined;
  /** Of its text, once it has been used. */
  bytes: number | undefined;
}

export function narrowAudience(tally: Tally, audience: Tally['audience']): void {
  if (audience !== 'anyone' && tally.audience !== 'nobody') tally.audience = audience;
}

/** The entries that an answer gives, in the order of its keys, or why it gives none. */
export function entriesOf(
  { data, errors, facts: given }: SubgraphAnswer,
  { keys, representations }: Question,
  confirmed: number,
): { entries: Entry[]; version: string } | { reason: string } {
  if (errors.length > 0) return { reason: 'the answer has errors' };
  const facts = cacheFacts.safeParse(given).data;
  if (!facts) return { reason: 'the subgraph did not say what it read, as for a very large answer' };
  if ('reason' in facts) return facts;
  const { tags, each, audience, maxAge, mayVary, reorderedBy, version } = facts;
  const parts = representations ? data?._entities : [data];
  if (!Array.isArray(parts) || parts.length !== keys.length)
    return { reason: 'the answer has the wrong number of entities' };
  const storedAt = performance.now();
  const own = (index: number): number[] => (representations ? each?.[index] : each?.flat()) ?? [];
  const entries = parts.map((part, index) => ({
    text: JSON.stringify(part),
    value: undefined,
    bytes: undefined,
    tags: tags.concat(own(index)),
    confirmed,
    storedAt,
    audience,
    maxAge,
    mayVary,
    order: reorderedBy && { tags: reorderedBy, confirmed, storedAt },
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
