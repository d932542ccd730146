import type { Reads } from './reads.ts';

const mark = Symbol('kit loader');

/** A loader that tells the cache of every id that it is asked for. */
export function kitLoader<Args extends unknown[], Value>(
  load: (...args: Args) => Value,
): { load: typeof load } {
  return { load: Object.assign(load, { [mark]: true }) };
}

function hasOnlyKitLoaders(value: unknown, depth = 0): boolean {
  if (typeof value === 'function') return mark in value;
  if (depth > 3 || value?.constructor !== Object) return false;
  const members = Object.values(Object.getOwnPropertyDescriptors(value));
  return members.length > 0 && members.every((member) => hasOnlyKitLoaders(member.value, depth + 1));
}

/**
 * Anything else in `loaders` may remember a result, and give it to a second entity with no word to the cache. What a
 * resolver loads after it has taken such an object therefore counts for every entity of the call.
 */
export function watchLoaders(context: { readonly loaders: unknown }, reads: Reads): void {
  const { loaders } = context;
  if (loaders === undefined || hasOnlyKitLoaders(loaders)) return;
  Object.defineProperty(context, 'loaders', { get: () => ((reads.entity = undefined), loaders) });
}
