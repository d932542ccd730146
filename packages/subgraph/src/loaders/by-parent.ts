import { kitLoader } from '../cache/shared-loaders.ts';
import type { ParseId } from '../input/ids.ts';
import { loadByArgs, type LoaderOptions } from './by-args.ts';

export interface ParentLoader<Args, Value> {
  load(parentId: unknown, args: Args): Promise<Value>;
}

interface Child<Id> {
  readonly parentId: Id;
}

export interface ChildCount<Id> extends Child<Id> {
  readonly count: number;
}

/**
 * Loads the children of many parents with one statement for each distinct `args`, so that aliases of one
 * field get their own answers. Each parent's children keep the order in which `fetchRows` gives them.
 */
export function byParent<Id, Args, Row extends Child<Id>>(
  parseId: ParseId<Id>,
  fetchRows: (parentIds: readonly Id[], args: Args) => Promise<readonly Row[]>,
  _options?: LoaderOptions,
): ParentLoader<Args, Row[]> {
  const load = loadByArgs(async (ids: readonly Id[], args: Args) => {
    const children = Map.groupBy(await fetchRows(ids, args), (row) => row.parentId);
    return ids.map((id) => children.get(id) ?? []);
  });

  return kitLoader((given, args: Args) => {
    const id = parseId(given);
    return id === undefined ? Promise.resolve([]) : load(id, args);
  });
}

/** Counts the children of many parents with one statement. A parent without a row has none. */
export function countByParent<Id>(
  parseId: ParseId<Id>,
  fetchCounts: (parentIds: readonly Id[]) => Promise<readonly ChildCount<Id>[]>,
  _options?: LoaderOptions,
): ParentLoader<void, number> {
  const counts = byParent(parseId, fetchCounts);
  return kitLoader(async (parentId) => (await counts.load(parentId, undefined))[0]?.count ?? 0);
}
