import type { Subgraphs } from '@apollo/federation-internals';
import type { FetchNode } from '@apollo/query-planner';
import {
  getOperationAST,
  Kind,
  parse,
  parseType,
  print,
  stripIgnoredCharacters,
  type DirectiveNode,
  type FieldNode,
  type SelectionSetNode,
  type VariableNode,
} from 'graphql';
import type { ConditionalFetch, Formula } from '../planning/conditions.ts';
import { nameNode, responseKey, setOf } from '../planning/nodes.ts';
import { mapCalls, type Plan } from '../planning/plan-nodes.ts';
import type { QueryPlan } from '../planning/protocol.ts';
import type { SupergraphFacts } from '../supergraph/facts.ts';
import { topFields } from './call-fields.ts';
import { addInputs, clientDemands, demandsFor, narrowed, type Demands, type Types } from './demands.ts';
import { requiredInputs } from './required-inputs.ts';

const always: Formula = [[]];

/** Without the terms that others imply, and in one order, so that equal formulas have equal JSON. */
function anyOf(formulas: readonly Formula[]): Formula {
  const terms = new Map(formulas.flat().map((term) => [term.join(), term]));
  const kept: (readonly string[])[] = [];
  for (const [, term] of [...terms].toSorted(([a, x], [b, y]) => x.length - y.length || (a < b ? -1 : 1)))
    if (!kept.some((shorter) => shorter.every((literal) => term.includes(literal)))) kept.push(term);
  return kept;
}

const isSame = (a: Formula, b: Formula): boolean => JSON.stringify(a) === JSON.stringify(b);

const variable = (name: string): VariableNode => ({ kind: Kind.VARIABLE, name: nameNode(name) });

const include = (name: string): DirectiveNode => ({
  kind: Kind.DIRECTIVE,
  name: nameNode('include'),
  arguments: [{ kind: Kind.ARGUMENT, name: nameNode('if'), value: variable(name) }],
});

/**
 * Makes a plan of every field serve each setting of the operation's `@skip` and `@include`: a call, or a field in one,
 * is made conditional on whether the client or a later call needs it. Apollo's planner can take conditions itself, but
 * beside a `@requires` it may skip other fields with them.
 */
export function applyConditions(
  { subtypes, interfaceObjects }: SupergraphFacts,
  subgraphs: Subgraphs,
  normalised: SelectionSetNode,
  plan: Plan,
): QueryPlan {
  const demands = clientDemands(subtypes, normalised);
  const names = new Map<string, string>();
  const conditions = new Map<string, Formula>();

  /** No variable of a client has such a name, since `safeVariable` wraps it. */
  function nameOf(formula: Formula): string {
    const name = names.get(JSON.stringify(formula)) ?? `_if${names.size}`;
    names.set(JSON.stringify(formula), name);
    conditions.set(name, formula);
    return name;
  }

  function conditional(fetch: FetchNode, path: readonly string[]): ConditionalFetch {
    const call = parse(fetch.operation, { noLocation: true });
    const operation = getOperationAST(call);
    const subgraph = subgraphs.get(fetch.serviceName);
    if (!operation || !subgraph) return fetch;
    const places = path.reduce<Demands[]>(
      (above, key) => demandsFor(above, key, undefined).map(({ inner }) => inner),
      [demands],
    );
    const isEntities = (node: FieldNode): boolean => node.name.value === '_entities' && !!fetch.requires;

    function neededWhen(set: SelectionSetNode | undefined, types: Types, isTypeKnown: boolean): Formula[] {
      return (set?.selections ?? []).flatMap((node): Formula[] => {
        if (node.kind === Kind.FRAGMENT_SPREAD) return [always];
        if (node.kind === Kind.INLINE_FRAGMENT)
          return neededWhen(
            node.selectionSet,
            narrowed(subtypes, types, node),
            isTypeKnown && !interfaceObjects.has(node.typeCondition?.name.value ?? ''),
          );
        if (isEntities(node)) return neededWhen(node.selectionSet, types, true);
        if (node.name.value === '__typename' && isTypeKnown) return [];
        const found = demandsFor(places, responseKey(node), types);
        return found.length > 0 ? found.map(({ when }) => when) : [always];
      });
    }

    const used = new Set<string>();
    function annotate(
      set: SelectionSetNode,
      here: readonly Demands[],
      types: Types,
      above: Formula,
    ): SelectionSetNode {
      return setOf(
        set.selections.map((node) => {
          if (node.kind === Kind.FRAGMENT_SPREAD) return node;
          if (node.kind === Kind.INLINE_FRAGMENT)
            return {
              ...node,
              selectionSet: annotate(node.selectionSet, here, narrowed(subtypes, types, node), above),
            };
          if (node.name.value === '__typename') return node;
          const found = isEntities(node) ? [] : demandsFor(here, responseKey(node), types);
          const when = found.length > 0 ? anyOf(found.map((each) => each.when)) : above;
          const inner = isEntities(node) ? here : found.map((each) => each.inner);
          const selectionSet = node.selectionSet && annotate(node.selectionSet, inner, undefined, when);
          if (isSame(when, above) || isSame(when, always)) return { ...node, selectionSet };
          used.add(nameOf(when));
          return { ...node, selectionSet, directives: [...(node.directives ?? []), include(nameOf(when))] };
        }),
      );
    }

    const needs = neededWhen(operation.selectionSet, undefined, true);
    const when = needs.length > 0 ? anyOf(needs) : always;
    const selectionSet = annotate(operation.selectionSet, places, undefined, when);
    const rarer = new Map(
      Array.from(
        requiredInputs(subgraph, topFields(call)),
        ([input, fields]) => [input, anyOf(neededWhen(setOf(fields), undefined, true))] as const,
      ).filter(
        // Which types a field is asked of is not looked at, so its formula can be wider than the call's.
        ([, own]) => !isSame(anyOf([own, when]), own),
      ),
    );
    addInputs(demands, fetch, path, when, rarer);
    const declared = Array.from(
      used,
      (name) =>
        ({ kind: Kind.VARIABLE_DEFINITION, variable: variable(name), type: parseType('Boolean!') }) as const,
    );
    const variableDefinitions = [...(operation.variableDefinitions ?? []), ...declared];
    return {
      ...fetch,
      ...(used.size > 0 && {
        operation: stripIgnoredCharacters(print({ ...operation, variableDefinitions, selectionSet })),
        variableUsages: [...(fetch.variableUsages ?? []), ...used],
      }),
      inputsWhen: rarer.size > 0 ? Array.from(rarer, ([input, own]) => [input, nameOf(own)]) : undefined,
      when: isSame(when, always) ? undefined : nameOf(when),
    };
  }

  const calls: [FetchNode, string[]][] = [];
  mapCalls(plan, (fetch, at) => (calls.push([fetch, at.filter((step) => step !== '@').map(String)]), fetch));
  // From the last, since a call's inputs are needed whenever it is.
  const changed = new Map(calls.toReversed().map(([fetch, path]) => [fetch, conditional(fetch, path)]));
  return { plan: mapCalls(plan, (fetch) => changed.get(fetch) ?? fetch), conditions };
}
