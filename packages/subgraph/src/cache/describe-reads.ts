import zlib from 'node:zlib';
import { tagOf, type Tracking, type Verdict } from '@orrery/postgres';
import type { Reads } from './reads.ts';

export const hashTag = (tag: string): number => zlib.crc32(tag) | 0;

type Described = { readonly tags: number[]; readonly each?: number[][] } | { readonly reason: string };

/** The tags of all that an answer was made from. A key that cannot be relied on gives way to its whole table. */
export function describeReads(reads: Reads, verdicts: readonly Verdict[], { keyForms }: Tracking): Described {
  const shared = new Set<string>();
  const each =
    reads.entityCount === undefined
      ? undefined
      : Array.from({ length: reads.entityCount }, (): number[] => []);
  const unfit = new Set<string>();
  for (const { column, value, entity } of reads.keys) {
    if (!keyForms.get(column)?.test(value)) unfit.add(column);
    const dot = column.indexOf('.');
    const tag = tagOf.key(column.slice(0, dot), column.slice(dot + 1), value);
    const own = entity === undefined ? undefined : each?.[entity];
    if (own) own.push(hashTag(tag));
    else shared.add(tag);
  }

  for (const [index, verdict] of verdicts.entries()) {
    if ('reason' in verdict) return verdict;
    const column = reads.statements[index]?.[1];
    const keyed =
      column !== undefined && keyForms.has(column) && !unfit.has(column) ? column.split('.')[0] : undefined;
    for (const table of verdict.tables)
      shared.add(table === keyed ? tagOf.allKeys(table) : tagOf.table(table));
    for (const table of verdict.readsCounters) if (table !== keyed) shared.add(tagOf.counters(table));
    if (verdict.readsClock) shared.add(tagOf.clock);
  }
  return { tags: Array.from(shared, hashTag), each };
}
