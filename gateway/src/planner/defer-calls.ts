import type { DeferNode, FetchNode, PlanNode, ResponsePath } from '@apollo/query-planner';
import {
  getOperationAST,
  Kind,
  OperationTypeNode,
  parse,
  type FieldNode,
  type SelectionSetNode,
} from 'graphql';
import { deferIdOf } from '../planning/inline-fragments.ts';
import { responseKey, withoutPlannerAlias } from '../planning/nodes.ts';
import { fetchesOf, mapFetches } from '../planning/plan-nodes.ts';
import { keepFields, topFields } from './call-fields.ts';

/** By the id of a deferred part, or undefined for the first, the paths of the fields that it selects. */
type PathsByPart = Map<string | undefined, Set<string>>;

const below = (above: string, path: ResponsePath): string =>
  [above, ...path.filter((step) => step !== '@')].join('.');

const pathOf = (above: string, field: FieldNode): string =>
  below(above, [withoutPlannerAlias(responseKey(field))]);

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
    const path = node.name.value === '_entities' ? above : pathOf(above, node);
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
      return callsOf(node.node, below(above, node.path), after);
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

/** A call for each part that is the first to select some of the call's top fields. */
function takeApart(fetch: FetchNode, at: ResponsePath, parts: readonly ReadonlySet<string>[]): PlanNode {
  if (fetch.operationKind !== OperationTypeNode.QUERY) return fetch;
  const call = parse(fetch.operation, { noLocation: true });
  const firstPart = (field: FieldNode): number =>
    parts.findIndex((paths) => paths.has(pathOf(below('', at), field)));
  const fields = topFields(call).map(([field]) => field);
  // What only later calls need, such as a key, goes with the earliest part.
  const earliest = Math.min(...fields.map(firstPart).filter((part) => part >= 0));
  const groups = Map.groupBy(fields, (field) => Math.max(firstPart(field), earliest));
  return { kind: 'Parallel', nodes: Array.from(groups.values(), (kept) => keepFields(fetch, call, kept)) };
}

const nothing: PlanNode = { kind: 'Sequence', nodes: [] };

/** Makes a deferred plan of a whole one, by giving each call to the first part that needs it. */
export function deferCalls(whole: PlanNode, normalised: SelectionSetNode): DeferNode {
  let count = 0;
  const parts = addPaths(new Map(), normalised, '');
  const apart = mapFetches(whole, (fetch, at) => takeApart(fetch, at, [...parts.values()]));
  const plan = mapFetches(apart, (fetch) => ({ ...fetch, id: String(count++) }));
  const calls = callsOf(plan, '', []);
  const given = new Set<FetchNode>();

  const [primary = {}, ...deferred] = Array.from(parts, ([label, paths]) => {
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
