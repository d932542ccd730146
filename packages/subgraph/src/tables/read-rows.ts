import type { TracedQuery } from '@orrery/postgres';
import { limitExceeded } from '@orrery/runtime';
import { CompiledQuery, sql, type AliasedRawBuilder } from 'kysely';
import { LRUCache } from 'lru-cache';
import { shortTextLength, type Reader } from '../loaders/long-text.ts';
import type { CatalogTable } from './catalog.ts';

export type Row = Record<string, unknown>;

export const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Some of a table's columns. They are named and qualified, so that no later migration changes what is read. */
export interface Projection {
  readonly list: string;
  readonly aliases: readonly AliasedRawBuilder<unknown, string>[];
  readonly properties: readonly string[];
  readonly long: readonly string[];
}

/** Gives the projection of the wanted properties, joined by commas, or of all. */
export function projections(
  table: CatalogTable,
  keys: readonly string[],
): (wanted: string | undefined) => Projection {
  const known = new LRUCache<string, Projection>({
    max: 200,
    memoMethod(wanted) {
      const names = new Set([...table.primaryKey, ...keys, ...wanted.split(',')]);
      const columns = Object.entries(table.columns).filter(
        ([property]) => wanted === '*' || names.has(property),
      );
      const read = columns.map(([property, { name, cast }]) => ({
        property,
        text: `${quote(table.name)}.${quote(name)}${cast ? `::${cast}` : ''}`,
      }));
      return {
        list: read.map(({ property, text }) => `${text} as ${quote(property)}`).join(', '),
        aliases: read.map(({ property, text }) => sql.raw(text).as(property)),
        properties: read.map(({ property }) => property),
        long: columns.filter(([, { isLong }]) => isLong).map(([property]) => property),
      };
    },
  });
  return (wanted = '*') => known.memo(wanted);
}

export interface Statement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
  /** The stack of the code that asked. */
  readonly origin: Error | undefined;
}

export async function run<Tables>(
  { db }: Reader<Tables>,
  { sql: text, parameters, origin }: Statement,
): Promise<Row[]> {
  const query: TracedQuery = { ...CompiledQuery.raw(text, [...parameters]), origin };
  return (await db.executeQuery<Row>(query)).rows;
}

const bytesRead = 'bytes of text';

/**
 * Runs a select of a projection. The first try reads only the start of each long text. If that cuts one, it is run
 * again for all, as far as the response has room: no request pulls gigabytes into a process, and no row mixes two versions.
 */
export async function readRows<Tables>(
  reader: Reader<Tables>,
  { properties, long }: Projection,
  statement: Statement,
): Promise<Row[]> {
  if (long.length === 0) return run(reader, statement);
  // PostgreSQL keeps the order of a subquery that is the only thing read.
  const around = (textOf: (column: string) => string, more = ''): string => {
    const list = properties.map((each) =>
      long.includes(each) ? `${textOf(quote(each))} as ${quote(each)}` : quote(each),
    );
    return `select ${list.join(', ')}${more} from (${statement.sql}) as page`;
  };
  const rows = await run(reader, {
    ...statement,
    sql: around((column) => `left(${column}, ${shortTextLength + 1})`),
  });
  const mayBeCut = (text: unknown): boolean => typeof text === 'string' && text.length > shortTextLength;
  if (!rows.some((row) => long.some((each) => mayBeCut(row[each])))) return rows;

  const { texts } = reader;
  const total = `sum(${long.map((each) => `coalesce(octet_length(${quote(each)}), 0)`).join(' + ')}) over ()`;
  return texts.take(async (roomBytes) => {
    const parameters = [...statement.parameters, roomBytes];
    const ifRoom = (column: string): string =>
      `case when ${total} <= $${parameters.length} then ${column} end`;
    const whole = await run(reader, {
      ...statement,
      parameters,
      sql: around(ifRoom, `, ${total} as ${quote(bytesRead)}`),
    });
    const bytes = Number(whole[0]?.[bytesRead] ?? 0);
    if (bytes > roomBytes)
      throw limitExceeded('responseBytes', texts.maxBytes, Math.max(bytes, 2 * texts.maxBytes));
    for (const row of whole) Reflect.deleteProperty(row, bytesRead);
    return [whole, bytes];
  });
}
