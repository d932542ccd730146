import { isDataObject, type DataObject } from '../../subgraphs/subgraph-answer.ts';

/** Adds a subgraph's data to an object of the tree, as Apollo's executor does. */
export function merge(target: DataObject, source: DataObject): void {
  for (const key in source) {
    if (key === '__proto__') continue;
    const value = source[key];
    const present = typeof value === 'object' && Object.hasOwn(target, key) ? target[key] : undefined;
    if (isDataObject(present) && isDataObject(value)) {
      merge(present, value);
    } else if (Array.isArray(present) && Array.isArray(value) && present.length === value.length) {
      for (const [index, item] of value.entries()) {
        if (isDataObject(present[index]) && isDataObject(item)) merge(present[index], item);
        else present[index] = item;
      }
    } else {
      target[key] = value;
    }
  }
}

/** Two places in the tree must not share an object, since a later call may add different things to each. */
export function copyOf(source: DataObject): DataObject {
  const copy = { ...source };
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = copyValue(copy[key]);
  return copy;
}

function copyValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyValue);
  return isDataObject(value) ? copyOf(value) : value;
}
