import { sql, type QueryExecutorProvider } from 'kysely';
import { columnTypes } from '../connection/column-types.ts';

export interface ColumnInfo {
  readonly name: string;
  /** PostgreSQL's short name, such as `int4`, or `enum`. A domain has its base type's, and an array its elements'. */
  readonly type: string;
  /** The driver leaves an array of a type that it does not know as text. */
  readonly array?: 'parsed' | 'text';
  /** All that it can hold: an enum's labels, or the list in a `check (… in (…))`. */
  readonly values?: readonly string[];
  readonly maxLength?: number;
  /** Whether its collation takes texts that differ for equal. */
  readonly isLoose?: true;
  readonly isNullable?: true;
  readonly generated?: 'by default' | 'always';
}

export interface IndexInfo {
  readonly kind: 'primary' | 'unique' | 'plain';
  readonly columns: readonly { readonly name: string; readonly descending?: true }[];
}

export interface TableInfo {
  /** With its schema, unless that is the service's own. */
  readonly name: string;
  readonly isView?: true;
  readonly columns: readonly ColumnInfo[];
  /** Those that can find any row by its value, the oldest first. */
  readonly indexes: readonly IndexInfo[];
}

type RawColumn = ColumnInfo & {
  oid: Parameters<typeof columnTypes.getTypeParser>[0];
  isArray: boolean;
  checks: string[];
};

const tables = sql<Omit<TableInfo, 'columns'> & { columns: RawColumn[] }>`
  with recursive types (oid, base, is_required, has_default) as (
    select oid, oid, false, false from pg_type where typtype <> 'd'
    union all
    select domain.oid, base, is_required or typnotnull, has_default or typdefaultbin is not null
    from pg_type as domain join types on typbasetype = types.oid
  )
  select case when nspname = current_schema() then relname::text else nspname || '.' || relname end as name,
    nullif(relkind in ('v', 'm'), false) as "isView",
    (select coalesce(json_strip_nulls(json_agg(json_build_object(
        'name', attname, 'type', case scalar.typtype when 'e' then 'enum' else scalar.typname end,
        'oid', own.oid::bigint, 'isArray', own.typcategory = 'A',
        'values', (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = scalar.oid),
        'checks', array(select pg_get_constraintdef(oid) from pg_constraint
                        where conrelid = c.oid and contype = 'c' and conkey = array[attnum] order by oid),
        'maxLength', case when own.typname in ('varchar', 'bpchar') and atttypmod > 0 then atttypmod - 4 end,
        'isLoose', (select true from pg_collation where oid = attcollation and not collisdeterministic),
        'isNullable', nullif(not (attnotnull or types.is_required), false),
        'generated', case when attidentity = 'a' or attgenerated <> '' then 'always'
                          when attidentity = 'd' or atthasdef or types.has_default then 'by default' end
      ) order by attnum)), '[]')
      from pg_attribute join types on types.oid = atttypid join pg_type as own on own.oid = types.base
      left join types as element on element.oid = own.typelem and own.typcategory = 'A'
      join pg_type as scalar on scalar.oid = coalesce(element.base, own.oid)
      where attrelid = c.oid and attnum > 0 and not attisdropped) as columns,
    (select coalesce(json_strip_nulls(json_agg(json_build_object(
        'kind', case when indisprimary then 'primary' when indisunique then 'unique' else 'plain' end,
        'columns', (select json_agg(json_build_object('name', attname, 'descending', nullif(indoption[place] & 1 = 1, false)) order by place)
                    from generate_series(0, indnkeyatts - 1) as place join pg_attribute on attrelid = c.oid and attnum = indkey[place])
      ) order by indexrelid)), '[]')
      from pg_index join pg_class as i on i.oid = indexrelid join pg_am on pg_am.oid = i.relam
      where indrelid = c.oid and indisvalid and amname in ('btree', 'hash') and indexprs is null
        and (indpred is null or pg_get_expr(indpred, c.oid) = format('(%s IS NOT NULL)', pg_get_indexdef(indexrelid, 1, false)))) as indexes
  from pg_class as c join pg_namespace on pg_namespace.oid = relnamespace
  where relkind in ('r', 'p', 'v', 'm', 'f') and not relispartition and nspname !~ '^pg_|^information_schema$'
    and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')
  order by nspname <> current_schema(), nspname, relname`;

const literal = /'((?:[^']|'')*)'/g;

/** The list of a constraint that says only that its column is in it. */
function valuesIn(check: string): string[] | undefined {
  const shape = check.replaceAll(literal, '?').replaceAll(/::[a-z ]+(\[\])?|[()\s]/g, '');
  if (!/^CHECK("[^"]+"|[a-z\d_]+)=(\?|ANYARRAY\[\?(,\?)*\])$/.test(shape)) return undefined;
  return Array.from(check.matchAll(literal), ([, value = '']) => value.replaceAll("''", "'"));
}

function columnOf({ oid, isArray, checks, ...column }: RawColumn): ColumnInfo {
  if (isArray) {
    const parse: (text: string) => unknown = columnTypes.getTypeParser(oid);
    return { ...column, array: Array.isArray(parse('{}')) ? 'parsed' : 'text' };
  }
  const values = /^(text|varchar)$/.test(column.type) ? checks.map(valuesIn).findLast(Boolean) : undefined;
  return values ? { ...column, values } : column;
}

/** The tables and views of a database, without its extensions'. */
export async function readCatalog(db: QueryExecutorProvider): Promise<TableInfo[]> {
  const { rows } = await tables.execute(db);
  return rows.map(({ name, isView, columns, indexes }) => ({
    name,
    ...(isView && { isView }),
    columns: columns.map(columnOf),
    indexes,
  }));
}
