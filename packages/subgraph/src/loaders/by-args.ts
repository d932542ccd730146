import DataLoader from 'dataloader';
import { fetchingBy, noteKey } from '../cache/reads.ts';

export interface LoaderOptions {
  /**
   * As `table.column`: it reads only those rows of that table which have the ids in that column. The cache then
   * drops an answer when one of those changes, and not at every change to the table.
   */
  readonly key?: string;
}

/** One `DataLoader` for each distinct `args`, so that aliases of one field get their own answers. */
export function loadByArgs<Id, Args, Value>(
  fetchInOrder: (ids: readonly Id[], args: Args) => Promise<readonly Value[]>,
  { key: column }: LoaderOptions = {},
): (id: Id, args: Args) => Promise<Value> {
  let loaders: Map<string | undefined, DataLoader<Id, Value>> | undefined;
  return (id, args) => {
    const key = JSON.stringify(args);
    let loader = (loaders ??= new Map()).get(key);
    if (!loader)
      loaders.set(
        key,
        (loader = new DataLoader((ids: readonly Id[]) => fetchingBy(column, () => fetchInOrder(ids, args)))),
      );
    noteKey(column, id);
    return loader.load(id);
  };
}
