import type { OperationElement } from '@apollo/federation-internals';
import type { Edge, QueryGraph, SimultaneousPathsWithLazyIndirectPaths } from '@apollo/query-graphs';
import graphPath from '@apollo/query-graphs/dist/graphPath.js';
import precomputing from '@apollo/query-graphs/dist/nonTrivialEdgePrecomputing.js';

/*
 * Two bounds that Apollo's planner has no setting for. They replace functions of `@apollo/query-graphs`, whose version is
 * pinned, and only in the planner process. `gateway/test/large-graphs.test.ts` fails if pruning stops taking effect.
 */

/** One way to reach a place in the operation. */
type Option = SimultaneousPathsWithLazyIndirectPaths;

/** What is known of all the options for one place. */
interface Place {
  count: number;
  /** By where options end, the fewest jumps between subgraphs that one has taken. */
  readonly fewestJumps: Map<string, number>;
  readonly next: Map<OperationElement, Place>;
}

const newPlace = (): Place => ({ count: 0, fewestJumps: new Map(), next: new Map() });
const places = new WeakMap<Option, Place>();

/** Up to this many options for a place are all followed. */
const unpruned = 4;

/**
 * Each `@shareable` field on a path multiplies its options. Past the first few, an option is followed only if it has
 * fewer jumps than the others. With `keepsEveryEnd` it is compared only with those that end in its subgraph, so no plan is lost.
 */
export const pruning = { keepsEveryEnd: false };

const jumpsOf = ({ paths }: Option): number =>
  paths.reduce((most, path) => Math.max(most, path.subgraphJumps()), 0);

function isWorthFollowing(place: Place, option: Option): boolean {
  const end = pruning.keepsEveryEnd ? option.paths.map(({ tail }) => tail.index).join() : '';
  const isBest = jumpsOf(option) < (place.fewestJumps.get(end) ?? Infinity);
  if (isBest) place.fewestJumps.set(end, jumpsOf(option));
  return ++place.count <= unpruned || isBest;
}

const advance = graphPath.advanceSimultaneousPathsWithOperation;

const advancePruned: typeof advance = (schema, option, element, overrides) => {
  const from = places.get(option) ?? newPlace();
  const place = from.next.get(element) ?? newPlace();
  from.next.set(element, place);
  // Going on never takes a jump away.
  if (place.count >= unpruned && jumpsOf(option) >= (place.fewestJumps.get('') ?? Infinity)) return undefined;
  const options = advance(schema, option, element, overrides);
  // An empty list says that the place cannot be in a response.
  if (!options?.length) return options;
  const kept = options.filter((each) => isWorthFollowing(place, each));
  for (const each of kept) places.set(each, place);
  return kept.length > 0 ? kept : undefined;
};

/** Whether taking `next` after `edge` is a detour, since one edge leads to the same place. */
function isDetour(edge: Edge, next: Edge): boolean {
  const [first, second] = [edge.transition.kind, next.transition.kind];
  if (first !== 'KeyResolution') return second === 'RootTypeResolution';
  return (
    second === first && !!edge.conditions && !!next.conditions && edge.conditions.equals(next.conditions)
  );
}

/** Apollo lists these for every edge at load, which takes memory in the cube of the subgraphs that share an entity. */
function followupsOnDemand(graph: QueryGraph): (edge: Edge) => readonly Edge[] {
  const known = new Map<object, readonly Edge[]>();
  return (edge) => {
    const all = graph.outEdges(edge.tail);
    if (!['KeyResolution', 'RootTypeResolution', 'SubgraphEnteringTransition'].includes(edge.transition.kind))
      return all;
    // The edges to one `@key` share its conditions.
    const key = edge.conditions ?? edge.tail;
    const followups = known.get(key) ?? all.filter((next) => !isDetour(edge, next));
    known.set(key, followups);
    return followups;
  };
}

export function tuneApollo(): void {
  Object.assign(graphPath, { advanceSimultaneousPathsWithOperation: advancePruned });
  Object.assign(precomputing, { preComputeNonTrivialFollowupEdges: followupsOnDemand });
}
