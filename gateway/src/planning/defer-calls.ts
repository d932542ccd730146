import type { DeferNode, FetchNode, PlanNode } from '@apollo/query-planner';
import { getOperationAST, Kind, parse, type SelectionSetNode } from 'graphql';
import { deferIdOf } from './inline-fragments.ts';
import { responseKey } from './nodes.ts';
import { fetchesOf, mapFetches } from './plan-nodes.ts';

/** By the id of a deferred part, or undefined for the first, the paths of the fields that it selects. */
type PathsByPart = Map<string | undefined, Set<string>>;

function addPaths(
  found: PathsByPart,
  set: SelectionSetNode | undefined,
  above: string,
  part?: string,
): PathsByPart {
  const own = found.get(part) ?? new Set();
  found.set(part, own);
  for (const node of set?.selections ?? []) {
    if (node.kind === Kind.INLINE_FRAGMENT)
      addPaths(found, node.selectionSet, above, deferIdOf(node) ?? part);
    if (node.kind !== Kind.FIELD) continue;
    const path =
      node.name.value === '_entities' ? above : `${above}.${responseKey(node).replace(/__alias_\d+$/, '')}`;
    if (path !== above) own.add(path);
    addPaths(found, node.selectionSet, path, part);
  }
  return found;
}

interface Call {
  readonly fetch: FetchNode;
  readonly gives: ReadonlySet<string>;
  /** The calls that end before it starts. */
  readonly after: readonly FetchNode[];
}

function callsOf(node: PlanNode | undefined, above: string, after: readonly FetchNode[]): Call[] {
  switch (node?.kind) {
    case 'Fetch': {
      const selected = getOperationAST(parse(node.operation, { noLocation: true }))?.selectionSet;
      return [
        { fetch: node, gives: addPaths(new Map(), selected, above).get(undefined) ?? new Set(), after },
      ];
    }
    case 'Flatten':
      return callsOf(node.node, [above, ...node.path.filter((step) => step !== '@')].join('.'), after);
    case 'Sequence':
      return node.nodes.flatMap((each, index) =>
        callsOf(each, above, [...after, ...node.nodes.slice(0, index).flatMap(fetchesOf)]),
      );
    case 'Parallel':
      return node.nodes.flatMap((each) => callsOf(each, above, after));
    default:
      return [];
  }
}

const nothing: PlanNode = { kind: 'Sequence', nodes: [] };

/**
 * Makes a deferred plan of a whole one, by giving each call to the first part that needs it. Unlike Apollo's
 * planner it cannot take a call apart, so fields that come in one call come together.
 */
export function deferCalls(whole: PlanNode, question: SelectionSetNode): DeferNode {
  let count = 0;
  const plan = mapFetches(whole, (fetch) => ({ ...fetch, id: String(count++) }));
  const calls = callsOf(plan, '', []);
  const given = new Set<FetchNode>();

  const [primary = {}, ...deferred] = Array.from(addPaths(new Map(), question, ''), ([label, paths]) => {
    const needed = new Set(
      calls.flatMap(({ fetch, gives, after }) => (gives.isDisjointFrom(paths) ? [] : [...after, fetch])),
    );
    const own = needed.difference(given);
    const depends = Array.from(needed.intersection(given), ({ id = '' }) => ({ id }));
    for (const fetch of own) given.add(fetch);
    return {
      label,
      depends,
      queryPath: [],
      node: mapFetches(plan, (fetch) => (own.has(fetch) ? fetch : nothing)),
    };
  });
  return { kind: 'Defer', primary, deferred };
}
