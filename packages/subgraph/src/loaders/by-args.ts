import DataLoader from 'dataloader';

/** One `DataLoader` for each distinct `args`, so that aliases of one field get their own answers. */
export function loadersByArgs<Id, Args, Value>(
  fetchInOrder: (ids: readonly Id[], args: Args) => Promise<readonly Value[]>,
): (args: Args) => DataLoader<Id, Value> {
  let loaders: Map<string | undefined, DataLoader<Id, Value>> | undefined;
  return (args) => {
    const key = JSON.stringify(args);
    let loader = (loaders ??= new Map()).get(key);
    if (!loader) loaders.set(key, (loader = new DataLoader((ids: readonly Id[]) => fetchInOrder(ids, args))));
    return loader;
  };
}
