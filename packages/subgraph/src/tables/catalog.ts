/* What `generate` writes down of a service's tables and schema. Projects commit it, so its shape only grows. */

export interface CatalogColumn {
  /** In SQL. */
  readonly name: string;
  /** PostgreSQL's short name for it, such as `int4`, or `enum`. */
  readonly type: string;
  /** An enum's labels, and its type's name is then not needed. */
  readonly values?: readonly string[];
  /** What to read it as, where the driver would leave it unparsed. */
  readonly cast?: string;
  readonly isNullable?: boolean;
  /** A text whose length nothing in the database bounds. */
  readonly isLong?: boolean;
}

/** Columns go by their properties in a row, such as `ownerId`. */
export interface CatalogTable {
  /** In SQL. */
  readonly name: string;
  readonly isView?: boolean;
  readonly columns: Readonly<Record<string, CatalogColumn>>;
  readonly primaryKey: readonly string[];
  readonly unique: readonly (readonly string[])[];
  /** By the column that starts an index, the order of the rows that share a value. `-createdAt` is descending. */
  readonly indexed: Readonly<Record<string, readonly string[]>>;
}

/** A type of the schema whose parent is a row. */
export interface CatalogType {
  readonly table: string;
  /** The columns that resolve a reference to it. */
  readonly keys: readonly (readonly string[])[];
  /** By field, the column that holds the id of another service's entity. */
  readonly links: Readonly<Record<string, string>>;
  /** The fields that show a long text. */
  readonly texts: readonly string[];
}

export interface Catalog<Tables = unknown, Entity extends string = string> {
  /** By their names in `load`. */
  readonly tables: Readonly<Record<string, CatalogTable>>;
  readonly types: Readonly<Record<string, CatalogType>>;
  /** By each type that has `pagination`, the field with its rows. */
  readonly pages: Readonly<Record<string, string>>;
  /** By each entity of another service that the schema names, that service. */
  readonly owners: Readonly<Record<Entity, string>>;
  /** Never set: it carries the type. */
  readonly typeOfTables?: Tables;
}

export const capitalise = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** Such as `EventIdAndSeat`, which follows `by` in a loader's name. */
export const keyName = (properties: readonly string[]): string => properties.map(capitalise).join('And');

export function columnOf(table: CatalogTable, property: string): CatalogColumn {
  const column = table.columns[property];
  if (!column) throw new Error(`${table.name} has no ${property}. Run "npm run generate".`);
  return column;
}

export function tableNamed({ tables }: Catalog, name: string): CatalogTable {
  const table = Object.values(tables).find((each) => each.name === name);
  if (!table) throw new Error(`There is no table ${name}. After a migration, run "npm run generate".`);
  return table;
}
