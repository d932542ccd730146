import { limitExceeded } from '@orrery/runtime';
import {
  sql,
  type AliasedRawBuilder,
  type AnyColumnWithTable,
  type Kysely,
  type SelectQueryBuilder,
} from 'kysely';

/** A row that `readSelected` gave. It has these only if its text was asked for. */
export interface LongText {
  readonly textBytes?: number;
  readonly shortText?: string | null;
  /** Null also if the request had no room left for it. */
  readonly longText?: string | null;
}

export interface TextAllowance {
  readonly maxBytes: number;
  /** Runs a read with the bytes that it may bring. Reads take turns, or each would think that it had them all. */
  take<Result>(fetch: (roomBytes: number) => Promise<[result: Result, bytes: number]>): Promise<Result>;
  /** The same, for rows that say how much text they have. */
  read<Row extends LongText>(fetchRows: (roomBytes: number) => Promise<Row[]>): Promise<Row[]>;
}

export function textAllowance(maxBytes: number): TextAllowance {
  // A page reads one row more than it shows.
  let roomBytes = 2 * maxBytes;
  let last: Promise<unknown> | undefined;

  function take<Result>(fetch: (roomBytes: number) => Promise<[Result, number]>): Promise<Result> {
    async function inTurn(): Promise<Result> {
      const [result, bytes] = await fetch(roomBytes);
      roomBytes -= bytes;
      return result;
    }
    const reading = last ? last.then(inTurn, inTurn) : inTurn();
    last = reading;
    return reading;
  }

  return {
    maxBytes,
    take,
    read: (fetchRows) =>
      take(async (room) => {
        const rows = await fetchRows(room);
        return [rows, rows.reduce((sum, { longText, textBytes = 0 }) => sum + (longText ? textBytes : 0), 0)];
      }),
  };
}

/** The parts of a request that `readSelected` needs. `db` may be a transaction. */
export interface Reader<Tables> {
  readonly db: Kysely<Tables>;
  readonly texts: TextAllowance;
}

interface Selected<Tables> {
  /** A column of long texts, if its field is selected. The page must come from its table, and have the `id`. */
  readonly text?: AnyColumnWithTable<Tables, keyof Tables> | undefined;
  /** More columns, which may refer to `page`. They are worked out for the page's rows only, and not for those that it skips. */
  readonly also?: readonly AliasedRawBuilder<unknown, string>[];
}

/** A text this short comes with its row. A longer one takes a look-up, and counts against the request's allowance. */
export const shortTextLength = 2000;
const shortBytes = sql.lit(shortTextLength);

/**
 * Reads a page of rows with all that the client selected of them in one statement, so that no answer mixes
 * two versions of a row. Long texts come only as far as the response has room, so none can pull gigabytes into a process.
 */
export function readSelected<Tables, Scope, From extends keyof Scope, Row>(
  { db, texts }: Reader<Tables>,
  page: SelectQueryBuilder<Scope, From, Row>,
  { text, also = [] }: Selected<Tables>,
): Promise<(Row & LongText)[]> {
  async function read(
    rows: SelectQueryBuilder<Scope, From, unknown>,
    columns: readonly AliasedRawBuilder<unknown, string>[],
  ): Promise<(Row & LongText)[]> {
    if (columns.length === 0) return rows.$castTo<Row & LongText>().execute();

    // PostgreSQL keeps the order of a subquery that is the only thing read.
    return (await sql<Row & LongText>`select page.*, ${sql.join(columns)} from ${rows} as page`.execute(db))
      .rows;
  }
  if (!text) return read(page, also);

  const [column, table] = [sql.ref(text), text.split('.')[0] ?? ''];
  const measured = page.select([
    sql`octet_length(${column})`.as('textBytes'),
    sql`case when octet_length(${column}) <= ${shortBytes} then ${column} end`.as('shortText'),
  ]);
  return texts.read((roomBytes) => {
    const longText = sql`case when "textBytes" > ${shortBytes}
      and sum("textBytes") filter (where "textBytes" > ${shortBytes}) over (rows unbounded preceding) <= ${roomBytes}
      then (select ${column} from ${sql.table(table)} where ${sql.ref(`${table}.id`)} = page.id) end`;
    return read(measured, [...also, longText.as('longText')]);
  });
}

interface TextContext {
  readonly spend: (bytes: number) => void;
  readonly texts: TextAllowance;
}

/** The resolver of the field whose column `readSelected` was given as `text`. */
export function resolveText(row: LongText, _: unknown, { spend, texts }: TextContext): string {
  if (row.textBytes === undefined) throw new Error('This row was read without its text');
  spend(row.textBytes);
  const text = row.shortText ?? row.longText;
  if (typeof text === 'string') return text;
  throw limitExceeded('responseBytes', texts.maxBytes, 2 * texts.maxBytes);
}
