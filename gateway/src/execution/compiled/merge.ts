import { isDataObject, type DataObject } from '../../subgraphs/subgraph-answer.ts';

/** Adds a subgraph's data to an object of the tree. The names of `interfaces` never replace a known type. */
export function merge(target: DataObject, source: DataObject, interfaces?: ReadonlySet<unknown>): void {
  for (const key in source) {
    const value = source[key];
    if (key === '__proto__' || (key === '__typename' && target.__typename && interfaces?.has(value)))
      continue;
    const present = typeof value === 'object' && Object.hasOwn(target, key) ? target[key] : undefined;
    if (isDataObject(present) && isDataObject(value)) {
      merge(present, value, interfaces);
    } else if (Array.isArray(present) && Array.isArray(value) && present.length === value.length) {
      mergeItems(present, value, interfaces);
    } else {
      target[key] = value;
    }
  }
}

function mergeItems(target: unknown[], source: readonly unknown[], interfaces?: ReadonlySet<unknown>): void {
  for (const [index, item] of source.entries()) {
    const present = target[index];
    if (isDataObject(present) && isDataObject(item)) merge(present, item, interfaces);
    else if (Array.isArray(present) && Array.isArray(item) && present.length === item.length)
      mergeItems(present, item, interfaces);
    else target[index] = item;
  }
}
