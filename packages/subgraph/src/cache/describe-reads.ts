import zlib from 'node:zlib';
import { tagOf, type TableRead } from '@orrery/postgres';
import type { Askers, Batch, Reads, Statement } from './reads.ts';
import type { Analysis } from './statements.ts';

export const hashTag = (tag: string): number => zlib.crc32(tag) | 0;

type Described =
  | {
      readonly tags: number[];
      readonly each?: number[][];
      readonly mayVary?: true;
      readonly reorderedBy?: number[];
    }
  | { readonly reason: string };

/** Every entity of an answer gets a copy of its shared tags. Past this many rows of a table, it depends on all of them. */
const mostSharedRows = 100;

interface Rows {
  readonly column: string;
  readonly values: readonly unknown[];
  /** If the values are a batch's ids. */
  readonly askers: Askers | undefined;
}

/** A later statement's equal list may have come from an earlier one's rows, and be equal by chance. */
function areIdsOf({ ids }: Batch, values: readonly unknown[], isFirst: boolean): boolean {
  return (
    values === ids ||
    (isFirst && values.length === ids.length && values.every((value, index) => value === ids[index]))
  );
}

/** The rows that a statement has read of a table, if a trigger would record their keys as they were given. */
function rowsOf(
  { table, keys }: TableRead,
  { parameters, batch }: Statement,
  askers: Askers | undefined,
  isFirst: boolean,
): Rows | undefined {
  let found: Rows | undefined;
  for (const { column, parameters: numbers, isArray } of keys) {
    const given = numbers.map((number) => parameters[number - 1]);
    const values = isArray ? given[0] : given;
    // An array can also be written as one text.
    if (!Array.isArray(values)) continue;
    const form = table.forms.get(column);
    const isExact = (value: unknown): boolean =>
      (typeof value === 'string'
        ? value.isWellFormed()
        : typeof value === 'number' || typeof value === 'bigint') && form?.test(String(value)) === true;
    if (!values.every(isExact)) continue;
    if (batch && askers && areIdsOf(batch, values, isFirst)) return { column, values, askers };
    if (values.length <= mostSharedRows) found ??= { column, values, askers: undefined };
  }
  return found;
}

/** The tags of all that an answer was made from. A row counts for one entity only if that asked a loader for its key. */
export function describeReads(reads: Reads, analyses: readonly Analysis[]): Described {
  const { entityCount } = reads;
  const each =
    entityCount === undefined ? undefined : Array.from({ length: entityCount }, (): number[] => []);
  const shared = new Set<string>();
  const batches = new Set<Batch | undefined>();
  const reorderedBy = new Set<string>();
  let mayVary: true | undefined;

  function addRows(table: string, { column, values, askers }: Rows): void {
    shared.add(tagOf.allKeys(table));
    for (const value of values) {
      const tag = tagOf.key(table, column, String(value));
      for (const entity of askers?.get(value) ?? [undefined]) {
        const own = entity === undefined ? undefined : each?.[entity];
        if (own) own.push(hashTag(tag));
        else shared.add(tag);
      }
    }
  }

  for (const [index, statement] of reads.statements.entries()) {
    const analysis = analyses[index] ?? { reason: 'a statement was still under way' };
    if ('reason' in analysis) return analysis;
    const { batch } = statement;
    for (const read of analysis.reads) {
      const { name } = read.table;
      const rows = rowsOf(read, statement, batch && reads.askers.get(batch.loader), !batches.has(batch));
      if (rows) addRows(name, rows);
      else shared.add(tagOf.table(name));
      if (!rows && read.readsCounters) shared.add(tagOf.counters(name));
      else if (!rows && analysis.leavesOrder && read.table.counters.length > 0)
        reorderedBy.add(tagOf.counters(name));
    }
    batches.add(batch);
    for (const column of analysis.clock) shared.add(tagOf.clock(column));
    if (analysis.leavesChoice) mayVary = true;
  }
  return {
    tags: Array.from(shared, hashTag),
    each,
    mayVary,
    reorderedBy: reorderedBy.size > 0 ? Array.from(reorderedBy, hashTag) : undefined,
  };
}
