import { loadByArgs } from '../loaders/by-args.ts';
import type { Reader } from '../loaders/long-text.ts';
import type { Slice } from '../paging/offset-page.ts';
import { columnOf, keyName, type CatalogTable } from './catalog.ts';
import { keyParser, type Key } from './keys.ts';
import { Deferred } from './lookup.ts';
import { projections, quote, readRows, run, type Row } from './read-rows.ts';
import { pageOf, sliceOf, type SliceArgs } from './slices.ts';

/* Each of these reads only the rows of one table that have its keys, which is what lets the cache drop answers by row. */

/** Made once for a service. It gives a request's own loaders, by name. */
export type MakeLoaders = <Tables>(reader: Reader<Tables>) => Record<string, (...args: never[]) => unknown>;

const refOf = (table: CatalogTable, property: string): string =>
  `${quote(table.name)}.${quote(columnOf(table, property).name)}`;

/** The order of `indexed`, or its reverse. */
export function orderOf(table: CatalogTable, property: string, isReversed = false): string {
  const terms = (table.indexed[property] ?? []).map(
    (each) => `${refOf(table, each.replace(/^-/, ''))}${each.startsWith('-') === isReversed ? '' : ' desc'}`,
  );
  return terms.length > 0 ? ` order by ${terms.join(', ')}` : '';
}

export function byUniqueKey(table: CatalogTable, properties: readonly string[]): MakeLoaders {
  const parsers = properties.map((each) => keyParser(columnOf(table, each)));
  const projectionOf = projections(table, properties);
  const isSingle = properties.length === 1;
  const refs = properties.map((each) => refOf(table, each));
  // The first comparison of each column gives its parameter a type.
  const tests = refs.map((ref, index) => `${ref} = any($${index + 1})`);
  if (!isSingle)
    tests.push(
      `(${refs.join(', ')}) in (select * from unnest(${refs.map((_, index) => `$${index + 1}`).join(', ')}))`,
    );
  const name = `by${keyName(properties)}`;

  function keyOf(values: readonly unknown[]): Key | undefined {
    if (isSingle) return parsers[0]?.(values[0]);
    const parts = parsers.map((parse, index) => parse(values[index]));
    return parts.includes(undefined) ? undefined : JSON.stringify(parts);
  }

  return (reader) => {
    let origin: Error | undefined;
    const load = loadByArgs(async (keys: readonly Key[], wanted: string | undefined) => {
      const projection = projectionOf(wanted);
      const parameters = isSingle
        ? [keys]
        : refs.map((_, index) => keys.map((key) => JSON.parse(String(key))[index]));
      const sql = `select ${projection.list} from ${quote(table.name)} where ${tests.join(' and ')}`;
      const rows = await readRows(reader, projection, { sql, parameters, origin });
      const found = new Map(rows.map((row) => [keyOf(properties.map((each) => row[each])), row]));
      return keys.map((key) => found.get(key) ?? null);
    });
    return {
      [name](...values: unknown[]): Deferred<Row | null> {
        origin ??= new Error();
        const key = keyOf(values);
        return new Deferred(({ row }) => (key === undefined ? Promise.resolve(null) : load(key, row)));
      },
    };
  };
}

type Children = readonly [
  wanted: string | undefined,
  offset: number,
  limit: number | null,
  isReversed: boolean,
];

export function byIndexedColumn(table: CatalogTable, property: string): MakeLoaders {
  const column = columnOf(table, property);
  const parse = keyParser(column);
  const projectionOf = projections(table, [property]);
  const [ref, from] = [refOf(table, property), quote(table.name)];
  const name = keyName([property]);
  // An empty array of the column's own type gives the parameter its type.
  const parents = `unnest(${column.values ? `array(select ${ref} from ${from} limit 0) || $1` : `$1::${column.type}[]`}) as "#" (key)`;

  return (reader) => {
    let origin: Error | undefined;
    const loadRows = loadByArgs(
      async (keys: readonly Key[], [wanted, offset, limit, isReversed]: Children) => {
        const projection = projectionOf(wanted);
        const order = orderOf(table, property, isReversed);
        const each = `select ${projection.list} from ${from} where ${ref} = "#".key${order} offset $2 limit $3`;
        // A lateral join gives each parent's rows in the order of its subquery.
        const sql = `select ${projection.properties.map((one) => `children.${quote(one)}`).join(', ')} from ${parents}, lateral (${each}) as children`;
        const rows = await readRows(reader, projection, {
          sql,
          parameters: [keys, offset, limit],
          origin,
        });
        const found = Map.groupBy(rows, (row) =>
          column.type === 'citext' ? parse(row[property]) : row[property],
        );
        return keys.map((key) => found.get(key) ?? []);
      },
    );
    const loadCount = loadByArgs(async (keys: readonly Key[]) => {
      const sql = `select ${ref} as key, count(*) from ${from} where ${ref} = any($1) group by 1`;
      const rows = await run(reader, { sql, parameters: [keys], origin });
      const found = new Map(rows.map(({ key, count }) => [parse(key), Number(count)]));
      return keys.map((key) => found.get(key) ?? 0);
    });

    function keyOf(given: unknown): Key | undefined {
      origin ??= new Error();
      return parse(given);
    }
    const rowsOf = (
      key: Key | undefined,
      wanted: string | undefined,
      slice?: Slice,
      order?: 'reversed',
    ): Promise<Row[]> =>
      key === undefined
        ? Promise.resolve([])
        : loadRows(key, [wanted, slice?.offset ?? 0, slice?.limit ?? null, order === 'reversed']);
    const countOf = (key: Key | undefined): Promise<number> =>
      key === undefined ? Promise.resolve(0) : loadCount(key, undefined);

    return {
      [`by${name}`](given: unknown, args?: SliceArgs, order?: 'reversed'): Promise<Row[]> {
        const [key, slice] = [keyOf(given), args && sliceOf(args)];
        return new Deferred(({ row }) => rowsOf(key, row, slice, order));
      },
      [`pageBy${name}`](given: unknown, args: SliceArgs, order?: 'reversed'): Promise<unknown> {
        const key = keyOf(given);
        return pageOf(
          args,
          (wanted, slice) => rowsOf(key, wanted, slice, order),
          () => countOf(key),
        );
      },
      [`countBy${name}`]: (given: unknown) => countOf(keyOf(given)),
    };
  };
}
