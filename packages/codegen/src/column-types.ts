import type { ColumnInfo } from '@orrery/postgres/catalog';

/** What the driver gives for each type. Any other, such as `numeric` or `timestamptz`, is a string. */
const scalars: Readonly<Record<string, string>> = {
  bool: 'boolean',
  int2: 'number',
  int4: 'number',
  int8: 'number',
  oid: 'number',
  float4: 'number',
  float8: 'number',
  timestamp: 'Date',
  interval: 'Interval',
  bytea: 'Buffer',
  json: 'Json',
  jsonb: 'Json',
  point: '{ x: number; y: number }',
  circle: '{ x: number; y: number; radius: number }',
};

/** The driver has parsers of its own for the elements of an array. */
const elements: Readonly<Record<string, string>> = {
  ...scalars,
  int8: 'string',
  numeric: 'number',
  date: 'Date',
  timestamptz: 'Date',
};

/** What else a parameter can be. An array would be sent as PostgreSQL's, so one that is JSON has to be written as text. */
const inputs: Readonly<Record<string, string>> = {
  int8: 'number | bigint | string',
  numeric: 'string | number',
  date: 'string | Date',
  timestamp: 'string | Date',
  timestamptz: 'string | Date',
  interval: 'string',
  json: 'string | object',
  jsonb: 'string | object',
  point: 'string',
  circle: 'string',
};

export const helperTypes: Readonly<Record<string, string>> = {
  Json: 'type Json = string | number | boolean | null | Json[] | { [key: string]: Json };',
  Interval:
    "type Interval = Partial<Record<'years' | 'months' | 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds', number>>;",
};

const listOf = (type: string): string => (/^\w+$/.test(type) ? `${type}[]` : `(${type})[]`);
const orNull = ({ isNullable }: ColumnInfo, type: string): string => (isNullable ? `${type} | null` : type);

function one({ values, type }: ColumnInfo, types: Readonly<Record<string, string>>): string {
  return values
    ? values.map((value) => JSON.stringify(value)).join(' | ') || 'never'
    : (types[type] ?? 'string');
}

/** In a row that a loader or `columns` gives, which read an unparsed array as `text[]`. */
export function rowType(column: ColumnInfo): string {
  if (!column.array) return orNull(column, one(column, scalars));
  return orNull(column, listOf(one(column, column.array === 'text' ? {} : elements)));
}

/** For Kysely. */
export function kyselyType(column: ColumnInfo): string {
  const selected = column.array === 'text' ? orNull(column, 'string') : rowType(column);
  const input = one(column, { ...scalars, ...inputs });
  const written = orNull(column, column.array ? listOf(input) : input);
  if (column.generated === 'always') return `ColumnType<${selected}, never, never>`;
  if (written === selected) return column.generated ? `Generated<${selected}>` : selected;
  return `ColumnType<${selected}, ${written}${column.generated ? ' | undefined' : ''}, ${written}>`;
}
