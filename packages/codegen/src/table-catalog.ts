import type { ColumnInfo, IndexInfo, TableInfo } from '@orrery/postgres/catalog';
import type { CatalogColumn, CatalogTable } from '@orrery/subgraph/catalog';
import { camelCase } from './names.ts';

/** A table as the kit needs it, beside the columns that its rows have. */
export interface Table {
  readonly info: TableInfo;
  /** Its name in `load`, `columns` and `Rows`. */
  readonly key: string;
  readonly row: ReadonlyMap<string, ColumnInfo>;
  readonly catalog: CatalogTable;
}

/** A name stays as it is if its camel case is taken. */
const nameAmong = (name: string, all: readonly string[]): string =>
  all.some((other) => other !== name && camelCase(other) === camelCase(name)) ? name : camelCase(name);

const canBeKey = ({ type, array, isLoose }: ColumnInfo): boolean =>
  !array && !isLoose && /^(int[248]|uuid|text|varchar|citext|date|bool|enum)$/.test(type);

/** The three columns that `foldedColumn` keeps beside a name. */
const foldingSuffixes = ['_key', '_fold', '_folded_from'];

function tableOf(info: TableInfo, key: string): Table {
  const names = info.columns.map(({ name }) => name);
  const folded = names.filter((name) => foldingSuffixes.every((suffix) => names.includes(name + suffix)));
  const hidden = folded.flatMap((name) => foldingSuffixes.map((suffix) => name + suffix));
  const row = new Map(
    info.columns
      .filter(({ name }) => !hidden.includes(name))
      .map((column) => [nameAmong(column.name, names), column]),
  );
  const propertiesOf = ({ columns }: IndexInfo): string[] =>
    columns.map(({ name }) => nameAmong(name, names));
  const isKey = (property = ''): boolean => [row.get(property)].some((column) => column && canBeKey(column));

  const indexes = info.indexes.filter((index) => propertiesOf(index).every((each) => row.has(each)));
  const primaryKey = indexes.filter(({ kind }) => kind === 'primary').flatMap(propertiesOf);
  const unique = new Map(
    indexes
      .filter(({ kind }) => kind !== 'plain')
      .map(propertiesOf)
      .filter((properties) => properties.every(isKey))
      .map((properties) => [properties.join(), properties]),
  );
  const indexed = new Map<string, string[]>();
  for (const index of indexes) {
    const [first = '', ...rest] = propertiesOf(index);
    if (!isKey(first) || unique.has(first) || indexed.has(first)) continue;
    const order = rest.map((each, place) => (index.columns[place + 1]?.descending ? `-${each}` : each));
    indexed.set(first, [...order, ...primaryKey.filter((each) => each !== first && !rest.includes(each))]);
  }

  // An index takes no entry of more than a few kilobytes.
  const bounded = [...folded, ...info.indexes.flatMap(({ columns }) => columns.map(({ name }) => name))];
  const columnOf = ({
    name,
    type,
    array,
    values,
    maxLength = Infinity,
    isNullable,
  }: ColumnInfo): CatalogColumn => ({
    name,
    type: array ? `${type}[]` : type,
    ...(type === 'enum' && !array && { values }),
    ...(array === 'text' && { cast: 'text[]' }),
    ...(isNullable && { isNullable }),
    ...(/^(text|varchar)$/.test(type) &&
      !array &&
      !values &&
      maxLength > 2000 &&
      !bounded.includes(name) && { isLong: true }),
  });
  const catalog = {
    name: info.name,
    ...(info.isView && { isView: true }),
    columns: Object.fromEntries(Array.from(row, ([property, column]) => [property, columnOf(column)])),
    primaryKey,
    unique: [...unique.values()],
    indexed: Object.fromEntries(indexed),
  };
  return { info, key, row, catalog };
}

/** Those of the service's own schema. */
export function tablesOf(all: readonly TableInfo[]): Table[] {
  const own = all.filter(({ name }) => !name.includes('.'));
  const names = own.map(({ name }) => name);
  return own.map((info) => tableOf(info, nameAmong(info.name, names)));
}
