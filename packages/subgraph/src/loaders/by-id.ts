import { kitLoader } from '../cache/shared-loaders.ts';
import type { ParseId } from '../input/ids.ts';
import { loadByArgs, type LoaderOptions } from './by-args.ts';

export interface IdLoader<Row> {
  /** The row, or null for an id that is unknown or malformed. */
  load(id: unknown): Promise<Row | null>;
}

export interface IdLoaderWith<Args, Row> {
  load(id: unknown, args: Args): Promise<Row | null>;
}

/** As `byId`, with one statement for each distinct `args`, such as the columns that are selected. */
export function byIdWith<Id, Args, Row extends { readonly id: Id }>(
  parseId: ParseId<Id>,
  fetchRows: (ids: readonly Id[], args: Args) => Promise<readonly Row[]>,
  _options?: LoaderOptions,
): IdLoaderWith<Args, Row> {
  const load = loadByArgs(async (ids: readonly Id[], args: Args) => {
    const rows = new Map((await fetchRows(ids, args)).map((row) => [row.id, row]));
    return ids.map((id) => rows.get(id) ?? null);
  });
  return kitLoader((given, args: Args) => {
    const id = parseId(given);
    return id === undefined ? Promise.resolve(null) : load(id, args);
  });
}

/** Loads the rows that one tick asks for with one statement. `fetchRows` may give them in any order. */
export function byId<Id, Row extends { readonly id: Id }>(
  parseId: ParseId<Id>,
  fetchRows: (ids: readonly Id[]) => Promise<readonly Row[]>,
  _options?: LoaderOptions,
): IdLoader<Row> {
  const loader = byIdWith(parseId, fetchRows);
  return kitLoader((id) => loader.load(id, undefined));
}
