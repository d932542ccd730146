import type { FetchNode, QueryPlanSelectionNode } from '@apollo/query-planner';
import { Kind, type InlineFragmentNode, type SelectionNode, type SelectionSetNode } from 'graphql';
import type { Formula } from '../planning/conditions.ts';
import { responseKey, withoutPlannerAlias } from '../planning/nodes.ts';
import { argumentOf, isCondition } from '../planning/switches.ts';
import { typeNames, type Subtypes } from '../supergraph/facts.ts';

/** The types that an object can have at some place. Undefined for any. */
export type Types = ReadonlySet<unknown> | undefined;

/** That somebody needs a field, of which types, and when. The client does, or a later call. */
export interface Demand {
  readonly types: Types;
  readonly when: Formula;
  readonly inner: Demands;
}

/** By response key. */
export type Demands = Map<string, Demand[]>;

function add(demands: Demands, key: string, types: Types, when: Formula): Demands {
  const demand = { types, when, inner: new Map() };
  const known = demands.get(withoutPlannerAlias(key));
  if (known) known.push(demand);
  else demands.set(withoutPlannerAlias(key), [demand]);
  return demand.inner;
}

export function narrowed(subtypes: Subtypes, types: Types, { typeCondition }: InlineFragmentNode): Types {
  if (!typeCondition) return types;
  const own = typeNames(subtypes, typeCondition.name.value);
  return types ? own.intersection(types) : own;
}

function literalsOf({ directives = [] }: SelectionNode): string[] {
  return directives.filter(isCondition).flatMap((directive) => {
    const value = argumentOf(directive, 'if');
    return value?.kind === Kind.VARIABLE
      ? `${directive.name.value === 'skip' ? '!' : ''}${value.name.value}`
      : [];
  });
}

export function clientDemands(subtypes: Subtypes, normalised: SelectionSetNode): Demands {
  function collect(
    into: Demands,
    set: SelectionSetNode | undefined,
    types: Types,
    above: readonly string[],
  ): Demands {
    for (const node of set?.selections ?? []) {
      const term = [...new Set([...above, ...literalsOf(node)])].toSorted();
      if (node.kind === Kind.FIELD)
        collect(add(into, responseKey(node), types, [term]), node.selectionSet, undefined, term);
      if (node.kind === Kind.INLINE_FRAGMENT)
        collect(into, node.selectionSet, narrowed(subtypes, types, node), term);
    }
    return into;
  }
  return collect(new Map(), normalised, undefined, []);
}

/** Adds what a call needs of earlier ones: the way to its objects, their keys and required fields, and its contexts. */
export function addInputs(
  demands: Demands,
  fetch: FetchNode,
  at: readonly string[],
  when: Formula,
  rarer: ReadonlyMap<string, Formula>,
): void {
  const along = (path: readonly string[]): Demands =>
    path.reduce((inner, key) => add(inner, key, undefined, when), demands);
  function require(into: Demands, selections: readonly QueryPlanSelectionNode[] = [], above?: Formula): void {
    for (const node of selections) {
      const own = node.kind === 'Field' ? (above ?? rarer.get(node.name) ?? when) : above;
      const inner = node.kind === 'Field' && own ? add(into, node.alias ?? node.name, undefined, own) : into;
      require(inner, node.selections, own);
    }
  }
  require(along(at), fetch.requires);
  for (const { path } of fetch.contextRewrites ?? []) {
    const keys = path.filter((step) => step !== '..' && !step.startsWith('... on '));
    along([...at.slice(0, at.length - path.filter((step) => step === '..').length), ...keys]);
  }
}

export function demandsFor(places: readonly Demands[], key: string, types: Types): Demand[] {
  return places
    .flatMap((place) => place.get(withoutPlannerAlias(key)) ?? [])
    .filter((demand) => !types || !demand.types || !types.isDisjointFrom(demand.types));
}
