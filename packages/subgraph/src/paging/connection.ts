import { badInput, codeOf, fault } from '@orrery/runtime';
import { z } from 'zod';
import { optional } from '../input/bounds.ts';
import { decodeCursor, encodeCursor, type Order, type Position } from './cursor.ts';
import { lazily, pageSize } from './offset-page.ts';

const defaultPageSize = 20;

/** Rows between two positions: the first `limit` of them, or the last `limit` in reverse if `backwards`. */
export interface Window<Key> {
  readonly after?: Position<Key> | undefined;
  readonly before?: Position<Key> | undefined;
  /** Whether the rows at those positions are in it. */
  readonly inclusive?: boolean;
  readonly backwards: boolean;
  readonly limit: number;
}

export interface EdgeModel<Row> {
  readonly node: Row;
  readonly cursor: () => string;
}

export interface PageInfoModel {
  readonly edges: readonly EdgeModel<unknown>[];
  readonly hasNext: () => Promise<boolean>;
  readonly hasPrevious: () => Promise<boolean>;
}

/** Everything but the rows is computed only if a client selects it. */
export interface ConnectionModel<Row> extends PageInfoModel {
  readonly edges: readonly EdgeModel<Row>[];
  readonly count: () => Promise<number>;
}

interface Rows<Key, Row> {
  readonly order: Order<Key>;
  readonly fetchRows: (window: Window<Key>) => Promise<readonly Row[]>;
  readonly count: () => Promise<number>;
}

const notValid = { en: 'Is not a valid cursor.', fr: 'N’est pas un curseur valide.' };

const cursorFaults = {
  damaged: fault(notValid),
  'other order': fault({ en: 'Is a cursor from another order.', fr: 'Est un curseur issu d’un autre tri.' }),
};

/** Relay's `first`, `after`, `last` and `before`, for one order. */
export function windowInput<Key>(order: Order<Key>): z.ZodType<Window<Key>> {
  const cursor = optional(
    z.string().transform((text, context) => {
      const position = decodeCursor(order, text);
      if (typeof position === 'object') return position;
      context.issues.push({ code: 'custom', input: text, params: cursorFaults[position].params });
      return z.NEVER;
    }),
  );
  return z
    .object({ first: optional(pageSize), last: optional(pageSize), after: cursor, before: cursor })
    .refine(({ first, last }) => first === undefined || last === undefined, {
      ...fault({ en: 'Must not be given together with first.', fr: 'Ne doit pas être fourni avec first.' }),
      path: ['last'],
    })
    .transform(({ first, last, after, before }) => ({
      after,
      before,
      backwards: first === undefined && (last !== undefined || (before !== undefined && after === undefined)),
      limit: first ?? last ?? defaultPageSize,
    }));
}

/** Only PostgreSQL knows the type of the id, and refuses a made-up one that is malformed or out of range. */
function blameCursors(error: unknown, window: Window<unknown>): never {
  const given = (['after', 'before'] as const).filter((name) => window[name]);
  if (given.length === 0 || !['22P02', '22003'].includes(codeOf(error) ?? '')) throw error;
  throw badInput(given.map((name) => ({ path: [name], message: notValid })));
}

/** One page of a Relay connection. A cursor is a position and not a row, so it outlives its row. */
export async function connection<Key, Row extends { readonly id: string | number; readonly sortKey: Key }>(
  window: Window<Key>,
  { order, fetchRows, count }: Rows<Key, Row>,
): Promise<ConnectionModel<Row>> {
  const { after, before, backwards, limit } = window;
  const fetched = await fetchRows({ ...window, limit: limit + 1 }).catch((error: unknown) =>
    blameCursors(error, window),
  );
  const rows = backwards ? fetched.slice(0, limit).toReversed() : fetched.slice(0, limit);
  const hasMore = fetched.length > limit;
  const any = async (side: Omit<Window<Key>, 'limit'>): Promise<boolean> =>
    (await fetchRows({ ...side, inclusive: true, limit: 1 })).length > 0;

  return {
    edges: rows.map((node) => ({
      node,
      cursor: () => encodeCursor(order, { key: node.sortKey, id: String(node.id) }),
    })),
    hasNext: lazily(
      async () => (hasMore && !backwards) || (!!before && any({ after: before, backwards: false })),
    ),
    hasPrevious: lazily(
      async () => (hasMore && backwards) || (!!after && any({ before: after, backwards: true })),
    ),
    count: lazily(count),
  };
}

/** The resolvers of the three types of a connection. */
export const connectionResolvers = {
  nodes: <Row>({ edges }: ConnectionModel<Row>): Row[] => edges.map(({ node }) => node),
  pageInfo: (page: PageInfoModel): PageInfoModel => page,
  totalCount: ({ count }: ConnectionModel<unknown>): Promise<number> => count(),
};

export const edgeResolvers = { cursor: ({ cursor }: EdgeModel<unknown>): string => cursor() };

export const pageInfoResolvers = {
  hasNextPage: ({ hasNext }: PageInfoModel): Promise<boolean> => hasNext(),
  hasPreviousPage: ({ hasPrevious }: PageInfoModel): Promise<boolean> => hasPrevious(),
  startCursor: ({ edges }: PageInfoModel): string | undefined => edges[0]?.cursor(),
  endCursor: ({ edges }: PageInfoModel): string | undefined => edges.at(-1)?.cursor(),
};
