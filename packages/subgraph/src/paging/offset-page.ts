import { z } from 'zod';
import { atLeast, between } from '../input/bounds.ts';

export interface Slice {
  readonly offset: number;
  readonly limit: number;
}

export const pageSize: z.ZodNumber = between(0, 100);

/** The `offset` and `limit` arguments. */
export const sliceInput = z.object({ offset: atLeast(0), limit: pageSize });

export interface PaginationModel extends Slice {
  readonly hasMore: boolean;
  /** Called only if a client selects `total` or `pageCount`, and then once. */
  readonly count: () => Promise<number>;
}

export interface OffsetPage<Row> {
  readonly rows: readonly Row[];
  readonly pagination: PaginationModel;
}

export function lazily<Value>(compute: () => Promise<Value>): () => Promise<Value> {
  let result: Promise<Value> | undefined;
  return () => (result ??= compute());
}

/** Reads one row more than asked for, which tells whether there are more without counting, unless `hasMore` is not wanted. */
export async function offsetPage<Row>(
  { offset, limit }: Slice,
  fetchRows: (slice: Slice) => Promise<readonly Row[]>,
  count: () => Promise<number>,
  wanted: { readonly hasMore?: boolean } = {},
): Promise<OffsetPage<Row>> {
  const rows = await fetchRows({ offset, limit: wanted.hasMore === false ? limit : limit + 1 });
  return {
    rows: rows.slice(0, limit),
    pagination: { offset, limit, hasMore: rows.length > limit, count: lazily(count) },
  };
}

/** The resolvers of the shared `Pagination` type. */
export const paginationResolvers = {
  total: ({ count }: PaginationModel): Promise<number> => count(),
  page: ({ offset, limit }: PaginationModel): number =>
    limit === 0 ? 1 : Math.min(Math.floor(offset / limit) + 1, 2 ** 31 - 1),
  pageCount: async ({ count, limit }: PaginationModel): Promise<number> =>
    limit === 0 ? 0 : Math.ceil((await count()) / limit),
};
