import type { Requirement } from '@orrery/runtime';
import type { CostHints } from '@orrery/supergraph/limits';

/**
 * By `Type.field`, all that a caller has to meet. An interface's field has the requirements of every
 * implementation. Equal requirements are one object.
 */
export type AccessRules = ReadonlyMap<string, readonly Requirement[]>;

/** For each interface and union, the types below it. An `@interfaceObject` gives an interface's name, so those are there too. */
export type Subtypes = ReadonlyMap<string, readonly string[]>;

interface Share {
  readonly subgraph: string;
  readonly fields: readonly string[];
}

/** Who gives which fields of an entity. */
export interface Entity {
  readonly name: string;
  readonly owner: Share;
  readonly extensions: readonly Share[];
}

/** What the planner process reads from a supergraph for the gateway. It includes the inaccessible parts, except where it says. */
export interface SupergraphFacts {
  /** What clients see. */
  readonly apiSdl: string;
  /** Those of the contract that nothing has. */
  readonly unusedTags: readonly string[];
  /** As `Type.field`. Undefined with no contract. */
  readonly hiddenFields: ReadonlySet<string> | undefined;
  readonly costHints: CostHints;
  readonly accessRules: AccessRules;
  readonly subtypes: Subtypes;
  readonly fieldNames: ReadonlySet<string>;
  /** The interfaces that some subgraph knows only as an `@interfaceObject`. */
  readonly interfaceObjects: ReadonlySet<string>;
  readonly overrideLabels: readonly string[];
  readonly entities: readonly Entity[];
  readonly subgraphs: readonly { readonly name: string; readonly url: string }[];
}

/** The values of `__typename` that a type condition applies to. */
export function typeNames(subtypes: Subtypes, condition: string): Set<unknown> {
  return new Set([condition, ...(subtypes.get(condition) ?? [])]);
}
