import DataLoader from 'dataloader';
import { fetching, noteAsker } from '../cache/reads.ts';

export interface LoaderOptions {
  /** @deprecated It is not needed: the cache finds a loader's key in its statement. */
  readonly key?: string;
}

function batching<Id, Value>(
  fetch: (ids: readonly Id[]) => Promise<readonly Value[]>,
): DataLoader<Id, Value> {
  const loader: DataLoader<Id, Value> = new DataLoader((ids) => fetching({ loader, ids }, () => fetch(ids)));
  return loader;
}

/** One `DataLoader` for each distinct `args`, so that aliases of one field get their own answers. */
export function loadByArgs<Id, Args, Value>(
  fetchInOrder: (ids: readonly Id[], args: Args) => Promise<readonly Value[]>,
): (id: Id, args: Args) => Promise<Value> {
  let loaders: Map<string | undefined, DataLoader<Id, Value>> | undefined;
  return (id, args) => {
    const key = JSON.stringify(args);
    let loader = (loaders ??= new Map()).get(key);
    if (!loader) loaders.set(key, (loader = batching((ids: readonly Id[]) => fetchInOrder(ids, args))));
    noteAsker(loader, id);
    return loader.load(id);
  };
}
