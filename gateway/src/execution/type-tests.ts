import { typeNames, type Subtypes } from '../supergraph/facts.ts';

/** A step of a path in a plan's rewrites: a key to enter, or the types that an object must be of. */
export type RewriteStep = string | ReadonlySet<unknown>;

export function compileSteps(subtypes: Subtypes, path: readonly string[]): RewriteStep[] {
  return path.map((step) =>
    step.startsWith('... on ') ? typeNames(subtypes, step.slice('... on '.length)) : step,
  );
}

/** The planner leaves `__typename` out where only one type can be. */
export const mayBeOf = (types: ReadonlySet<unknown>, typename: unknown): boolean =>
  !typename || types.has(typename);
