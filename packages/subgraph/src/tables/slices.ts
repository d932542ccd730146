import { parseInput } from '@orrery/runtime';
import { offsetPage, sliceInput, type OffsetPage, type Slice } from '../paging/offset-page.ts';
import { Deferred } from './lookup.ts';
import type { Row } from './read-rows.ts';

/** A field's `offset` and `limit`, as the client sent them. */
export interface SliceArgs {
  readonly offset?: number | null | undefined;
  readonly limit?: number | null | undefined;
}

/** A field of many entities has the same arguments for each, and they are parsed once. */
let last: Slice = { offset: 0, limit: 100 };

export function sliceOf(args: SliceArgs): Slice {
  const [offset, limit] = [args.offset ?? 0, args.limit ?? 100];
  if (offset !== last.offset || limit !== last.limit) last = parseInput(sliceInput, { offset, limit });
  return last;
}

export type ReadSlice = (wanted: string | undefined, slice: Slice) => Promise<Row[]>;

export function pageOf(
  args: SliceArgs,
  read: ReadSlice,
  count: () => Promise<number>,
): Promise<OffsetPage<Row>> {
  const slice = sliceOf(args);
  return new Deferred(({ ofPage, skipsHasMore }) =>
    offsetPage(slice, (wider) => read(ofPage, wider), count, { hasMore: !skipsHasMore }),
  );
}
