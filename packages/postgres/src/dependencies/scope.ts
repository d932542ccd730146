import type { ColumnRef, RangeVar } from 'libpg-query';
import type { TrackedTable } from '../changes/tracked-tables.ts';
import { namesIn } from '../syntax-tree.ts';
import { has } from './nodes.ts';

/** One place where a statement reads a tracked table. */
export interface Scan {
  readonly node: RangeVar;
  readonly table: TrackedTable;
  /** A row matters only if each of these columns equals a value from its source. */
  readonly conditions: { readonly column: string; readonly source: Source }[];
}

/** They count from 1. With `isArray` there is one, and it holds the values. */
export interface Parameters {
  readonly parameters: readonly number[];
  readonly isArray: boolean;
}

/** All values of an expression are among those of a table's column, or of these parameters, or null. */
export type Source = { readonly scan: Scan; readonly column: string } | Parameters;

/** The columns of a table or a subquery, in order. Undefined if they are not known. */
export type Columns =
  | readonly (readonly [name: string | undefined, source: Source | undefined])[]
  | undefined;

/** An item of a FROM clause. */
export interface Item {
  readonly name: string | undefined;
  readonly columns: Columns;
  readonly scan?: Scan;
}

export interface Scope {
  readonly items: readonly Item[];
  readonly ctes: ReadonlyMap<string, Columns>;
  readonly outer: Scope | undefined;
}

export interface Resolved {
  readonly item: Item;
  readonly source: Source | undefined;
}

const isNameless = ({ name }: Item): boolean => name === undefined;

/** The column that a name stands for, by PostgreSQL's rules. Undefined wherever there is any doubt. */
export function resolve(reference: ColumnRef | undefined, scope: Scope | undefined): Resolved | undefined {
  const [name, qualifier, ...more] = namesIn(reference).toReversed();
  if (name === undefined || more.length > 0 || has(reference, 'A_Star')) return undefined;
  for (let level = scope; level; level = level.outer) {
    const items = level.items.filter((item) => qualifier === undefined || item.name === qualifier);
    const found = items.flatMap((item) =>
      (item.columns ?? []).filter(([column]) => column === name).map(([, source]) => ({ item, source })),
    );
    const unknown = items.filter(({ columns }) => !columns);
    // Beside `USING`, which adds an item, an unknown one may have a column of the same name.
    if (found.length > 0) return found.length === 1 && unknown.length < 2 ? found[0] : undefined;
    if (unknown.length > 0 || (qualifier !== undefined && (items.length > 0 || level.items.some(isNameless))))
      return undefined;
  }
  return undefined;
}
