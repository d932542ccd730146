import { countRows, sumCounts } from '@orrery/postgres';
import { sql, type Kysely, type SelectQueryBuilder } from 'kysely';
import type { Reader } from '../loaders/long-text.ts';
import type { OffsetPage } from '../paging/offset-page.ts';
import { columnOf, type Catalog, type CatalogTable } from './catalog.ts';
import { byIndexedColumn, byUniqueKey, type MakeLoaders } from './key-loaders.ts';
import { Deferred, type Lookup } from './lookup.ts';
import { projections, readRows, type Row } from './read-rows.ts';
import { pageOf, sliceOf, type ReadSlice, type SliceArgs } from './slices.ts';

type Query<Tables, Name extends keyof Tables> = SelectQueryBuilder<Tables, Name, object>;

/** Adds a `where` or an `orderBy`. The primary key ends every order. */
type Refine<Tables, Name extends keyof Tables> = (query: Query<Tables, Name>) => Query<Tables, Name>;

/** What every table has in `load`. Each call is one statement. */
export interface TableLoader<Tables, Name extends keyof Tables, Result> {
  first(refine: Refine<Tables, Name>): Lookup<Result>;
  list(args: SliceArgs, refine?: Refine<Tables, Name>): Promise<Result[]>;
  page(args: SliceArgs, refine?: Refine<Tables, Name>): Promise<OffsetPage<Result>>;
  count(refine?: Refine<Tables, Name>): Promise<number>;
}

type AnyTables = Record<string, Row>;
type AnyRefine = Refine<AnyTables, string>;

function wholeTable(table: CatalogTable, countsTable: string | undefined): MakeLoaders {
  const projectionOf = projections(
    table,
    Object.keys(table.columns).slice(0, table.primaryKey.length > 0 ? 0 : 1),
  );
  const order = table.primaryKey.map((each) => sql.id(table.name, columnOf(table, each).name));

  return (reader) => {
    // The generated `Load` has the precise types.
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion
    const db = reader.db as unknown as Kysely<AnyTables>;

    const queryOf = (refine: AnyRefine = (query) => query): Query<AnyTables, string> =>
      refine(db.selectFrom(table.name));

    /** The statement is sent later, so the caller's stack is taken now, for the log if it fails. */
    function slicesOf(query: Query<AnyTables, string>): ReadSlice {
      const origin = new Error();
      return (wanted, slice) => {
        const projection = projectionOf(wanted);
        const ordered = order.reduce(
          (sorted, column) => sorted.orderBy(column),
          query.select(projection.aliases),
        );
        const { sql: text, parameters } = ordered.offset(slice.offset).limit(slice.limit).compile();
        return readRows(reader, projection, { sql: text, parameters, origin });
      };
    }

    const countOf = (query: Query<AnyTables, string>): Promise<number> =>
      countsTable && !query.toOperationNode().where
        ? sumCounts(db, countsTable)
        : countRows(query.clearOrderBy());

    return {
      first(refine: AnyRefine): Deferred<Row | null> {
        const read = slicesOf(queryOf(refine));
        return new Deferred(async ({ row }) => (await read(row, { offset: 0, limit: 1 }))[0] ?? null);
      },
      list(args: SliceArgs, refine?: AnyRefine): Promise<Row[]> {
        const [slice, read] = [sliceOf(args), slicesOf(queryOf(refine))];
        return new Deferred(({ row }) => read(row, slice));
      },
      page(args: SliceArgs, refine?: AnyRefine): Promise<OffsetPage<Row>> {
        const query = queryOf(refine);
        return pageOf(args, slicesOf(query), () => countOf(query));
      },
      count: (refine?: AnyRefine) => countOf(queryOf(refine)),
    };
  };
}

/** Gives a function that makes a request's `load`. A table's loaders are made when it is first used. */
export function loadMaker(
  { tables }: Catalog,
  counts: Readonly<Record<string, string | undefined>> = {},
): <Tables>(reader: Reader<Tables>) => object {
  const readerOf = Symbol('reader');
  const prototype = {};
  for (const [name, table] of Object.entries(tables)) {
    const makers = [
      wholeTable(table, counts[table.name]),
      ...table.unique.map((key) => byUniqueKey(table, key)),
      ...Object.keys(table.indexed).map((property) => byIndexedColumn(table, property)),
    ];
    Object.defineProperty(prototype, name, {
      get(this: { [readerOf]: Reader<unknown> }): object {
        const value: object = Object.assign({}, ...makers.map((make) => make(this[readerOf])));
        Object.defineProperty(this, name, { value });
        return value;
      },
    });
  }
  return (reader) => Object.assign(Object.create(prototype), { [readerOf]: reader });
}
