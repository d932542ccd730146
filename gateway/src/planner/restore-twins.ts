import { isInterfaceType, isObjectType, type Supergraph } from '@apollo/federation-internals';
import type { FetchNode, PlanNode, QueryPlanSelectionNode } from '@apollo/query-planner';
import {
  Kind,
  parse,
  print,
  stripIgnoredCharacters,
  visit,
  type DocumentNode,
  type FieldNode,
  type SelectionSetNode,
} from 'graphql';
import { nameNode } from '../planning/nodes.ts';
import { mapFetches, type Plan } from '../planning/plan-nodes.ts';
import { isTwin, mentionsTwin, originalName } from '../planning/twins.ts';
import { keepFields, topFields } from './call-fields.ts';
import { joinsOf, parseFieldSet } from './joins.ts';

/** By its path in a representation, the twin whose value goes there. */
type Needs = Map<string, string>;

/** Fields that can share a representation. */
interface Group {
  readonly needs: Needs;
  readonly fields: Set<FieldNode>;
}

function twinsIn(set: SelectionSetNode | undefined, path = ''): [string, string][] {
  return (set?.selections ?? []).flatMap((node): [string, string][] => {
    if (node.kind !== Kind.FIELD)
      return node.kind === Kind.INLINE_FRAGMENT ? twinsIn(node.selectionSet, path) : [];
    const name = node.name.value;
    const own = `${path}.${originalName(name)}`;
    const inner = twinsIn(node.selectionSet, own);
    return isTwin(name) ? [[own, name], ...inner] : inner;
  });
}

function groupFields(supergraph: Supergraph, subgraph: string, call: DocumentNode): Group[] {
  const graph = supergraph.subgraphNameToGraphEnumValue().get(subgraph);
  const groups: Group[] = [];
  for (const [node, typeName] of topFields(call)) {
    const type = supergraph.schema.type(typeName);
    const field =
      type && (isObjectType(type) || isInterfaceType(type)) ? type.field(node.name.value) : undefined;
    const requires = field && joinsOf(field).find((join) => join.graph === graph)?.requires;
    const needs = requires ? twinsIn(parseFieldSet(requires)) : [];
    const fitting = groups.find((group) =>
      needs.every(([path, twin]) => (group.needs.get(path) ?? twin) === twin),
    );
    const group = fitting ?? { needs: new Map(), fields: new Set() };
    if (!fitting) groups.push(group);
    group.fields.add(node);
    for (const [path, twin] of needs) group.needs.set(path, twin);
  }
  return groups;
}

function requiredBy(
  needs: Needs,
  selections: readonly QueryPlanSelectionNode[],
  path = '',
): QueryPlanSelectionNode[] {
  return selections.flatMap((node): QueryPlanSelectionNode | [] => {
    if (node.kind === 'InlineFragment')
      return { ...node, selections: requiredBy(needs, node.selections, path) };
    const own = `${path}.${originalName(node.name)}`;
    if (isTwin(node.name) && needs.get(own) !== node.name) return [];
    return { ...node, selections: node.selections && requiredBy(needs, node.selections, own) };
  });
}

/** The call with each twin as an alias of the field that it stands for. */
function withAliases(fetch: FetchNode): FetchNode {
  if (!mentionsTwin(fetch.operation)) return fetch;
  const call = visit(parse(fetch.operation, { noLocation: true }), {
    Field: {
      leave: (node) =>
        isTwin(node.name.value)
          ? { ...node, alias: node.alias ?? node.name, name: nameNode(originalName(node.name.value)) }
          : undefined,
    },
  });
  return { ...fetch, operation: stripIgnoredCharacters(print(call)) };
}

/** A representation has room for one value of a field, so fields that require different ones get a call each. */
function restoreFetch(supergraph: Supergraph, fetch: FetchNode): PlanNode {
  const { requires } = fetch;
  if (!requires || !mentionsTwin(JSON.stringify(requires))) return withAliases(fetch);
  const call = parse(fetch.operation, { noLocation: true });
  const nodes = groupFields(supergraph, fetch.serviceName, call).map(({ fields, needs }) => ({
    ...withAliases(keepFields(fetch, call, [...fields])),
    requires: requiredBy(needs, requires),
  }));
  return nodes.length === 1 && nodes[0] ? nodes[0] : { kind: 'Parallel', nodes };
}

/** Turns a plan for the planner's supergraph into one for the real subgraphs. */
export function restoreTwins(supergraph: Supergraph, plan: Plan): Plan {
  const restore = (node: PlanNode | undefined): PlanNode | undefined =>
    node && mapFetches(node, (fetch) => restoreFetch(supergraph, fetch));
  return plan?.kind === 'Subscription'
    ? { ...plan, primary: withAliases(plan.primary), rest: restore(plan.rest) }
    : restore(plan);
}
