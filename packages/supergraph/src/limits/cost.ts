import { badInput, fieldDefinition } from '@orrery/runtime';
import {
  getNamedType,
  isAbstractType,
  isCompositeType,
  isObjectType,
  Kind,
  valueFromASTUntyped,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import type { Fragments } from '../fragments.ts';
import { argumentCost } from './argument-cost.ts';
import type { CostHints } from './cost-hints.ts';
import { checkLimit, wholeNumber, type Limits } from './limits.ts';
import { declaredPage, inferredPage, isList, type Page, type Paging } from './page-size.ts';

const weights = { object: 1, leaf: 0.25, mutation: 10, heavy: 100 };

/** The guess for a list of unknown size, by how many such lists it is inside. Lists in lists are short, as in a tree. */
const guessedSize = (above: number): number => [10, 5][above] ?? 2;

/** Costing type by type is work too. After this much of it, each further fragment counts as if it were for every type. */
const mostTypeSteps = 30_000;

/** Arguments up to this size are part of what any field costs. */
const ordinaryArgumentBytes = 1024;

interface Cost {
  readonly total: number;
  /** The part of it that comes from heavy `@cost` weights. */
  readonly heavy: number;
  /** Of large arguments, counted each time that their field can run. */
  readonly argumentBytes: number;
}

const free: Cost = { total: 0, heavy: 0, argumentBytes: 0 };

const combine =
  (join: (a: number, b: number) => number) =>
  (a: Cost, b: Cost): Cost => ({
    total: join(a.total, b.total),
    heavy: join(a.heavy, b.heavy),
    argumentBytes: join(a.argumentBytes, b.argumentBytes),
  });
const sum = combine((a, b) => a + b);
const dearest = combine(Math.max);

/** What a selection set costs for any object, and what each type adds. */
interface SetCost {
  common: Cost;
  byType?: Map<GraphQLObjectType, Cost>;
  /** For the dearest type, once that has been asked. */
  most?: Cost;
}

/** What a selection's cost depends on beside itself. */
interface Place {
  readonly page: Page | undefined;
  /** How many lists of unknown size it is inside. */
  readonly guesses: number;
}

export interface CostInput extends Pick<Paging, 'variables' | 'lacksVariables'> {
  readonly schema: GraphQLSchema;
  readonly hints: CostHints;
  readonly fragments: Fragments;
}

interface Costing extends CostInput, Paging {
  readonly limits: Limits;
  /** By fragment and place, so that fragments that double at every step cost no more than their text. */
  readonly known: Map<string, SetCost>;
  weighedBytes: number;
  typeSteps: number;
}

const heavyPart = (weight: number): number => (weight >= weights.heavy ? weight : 0);

function fieldCost(costing: Costing, node: FieldNode, parent: GraphQLCompositeType, place: Place): Cost {
  const field = fieldDefinition('getFields' in parent ? parent.getFields() : {}, node.name.value);
  if (!field) return free;
  const coordinate = `${parent.name}.${field.name}`;
  const hint = costing.hints.get(coordinate);
  const given = argumentCost(node, coordinate, field, costing);
  const bytes = given.bytes > ordinaryArgumentBytes ? given.bytes : 0;
  // At once, since weighing them is work too.
  if (bytes > 0) checkLimit(costing.limits, 'argumentBytes', (costing.weighedBytes += bytes));

  const isMutation = parent === costing.schema.getMutationType();
  // A mutation's arguments are data, whatever their names.
  const inferred = hint?.listSize || isMutation ? undefined : inferredPage(node, field, costing);
  const own = hint?.listSize ? declaredPage(node, field, hint.listSize, costing) : inferred;
  const page = own?.fields.length ? own : undefined;
  const size = place.page?.fields.includes(field.name) ? place.page.size : page ? undefined : own?.size;
  const isGuessed = size === undefined && isList(field.type);
  const count = size ?? (isGuessed ? guessedSize(place.guesses) : 1);

  const type = getNamedType(field.type);
  const guesses = Math.min(place.guesses + Number(isGuessed), 2);
  const inner = isCompositeType(type)
    ? objectCost(costing, node.selectionSet, type, { page, guesses })
    : free;
  const weight = Math.max(hint?.weight ?? (isCompositeType(type) ? weights.object : weights.leaf), 0);
  const call = Math.max(given.weight, 0);
  // An inner cost can be infinite, and a page empty.
  const times = (each: number): number => (count > 0 ? count * each : 0);
  return {
    total: (isMutation ? weights.mutation : 0) + call + times(weight + inner.total),
    heavy: heavyPart(call) + times(heavyPart(weight) + inner.heavy),
    argumentBytes: bytes + Math.max(count, 1) * inner.argumentBytes,
  };
}

function isSkipped({ directives = [] }: SelectionNode, { variables }: Costing): boolean {
  return directives.some(
    ({ name, arguments: [condition] = [] }) =>
      condition &&
      (name.value === 'skip' || name.value === 'include') &&
      valueFromASTUntyped(condition.value, variables) === (name.value === 'skip'),
  );
}

function setCost(
  costing: Costing,
  set: SelectionSetNode | undefined,
  parent: GraphQLCompositeType,
  place: Place,
): SetCost {
  const { schema, known } = costing;
  const cost: SetCost = { common: free };
  for (const node of set?.selections ?? []) {
    if (isSkipped(node, costing)) continue;
    if (node.kind === Kind.FIELD) {
      cost.common = sum(cost.common, fieldCost(costing, node, parent, place));
      continue;
    }
    const fragment = node.kind === Kind.FRAGMENT_SPREAD ? costing.fragments.get(node.name.value) : node;
    const type = fragment?.typeCondition ? schema.getType(fragment.typeCondition.name.value) : parent;
    if (!isCompositeType(type)) continue;
    const key = node.kind === Kind.FRAGMENT_SPREAD && `${node.name.value} ${JSON.stringify(place)}`;
    const inner = (key && known.get(key)) || setCost(costing, fragment?.selectionSet, type, place);
    if (key) known.set(key, inner);

    if (isObjectType(parent)) {
      cost.common = sum(cost.common, sum(inner.common, inner.byType?.get(parent) ?? free));
      continue;
    }
    if (costing.typeSteps > mostTypeSteps) {
      cost.common = sum(cost.common, mostOf(inner));
      continue;
    }
    if (type === parent) cost.common = sum(cost.common, inner.common);
    const narrower = isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
    const added = [
      ...(type === parent ? [] : narrower.map((each) => [each, inner.common] as const)),
      ...(inner.byType ?? []),
    ];
    costing.typeSteps += added.length;
    for (const [each, more] of added) {
      cost.byType ??= new Map();
      if (schema.isSubType(parent, each)) cost.byType.set(each, sum(cost.byType.get(each) ?? free, more));
    }
  }
  return cost;
}

/** An object has one type, so of the fragments for different types only the dearest count. */
function mostOf(cost: SetCost): Cost {
  const { common, byType } = cost;
  return (cost.most ??= byType ? sum(common, byType.values().reduce(dearest, free)) : common);
}

const objectCost = (...given: Parameters<typeof setCost>): Cost => mostOf(setCost(...given));

/**
 * Limits the values that a response could hold, with every list as long as its page size allows. Unlike in
 * Apollo's router a scalar is not free, since it takes time to complete too.
 */
export function checkCost(operation: OperationDefinitionNode, input: CostInput, limits: Limits): void {
  const { max } = limits;
  const root = input.schema.getRootType(operation.operation);
  if (!root) return;
  const costing: Costing = {
    ...input,
    limits,
    maxPageSize: max.pageSize,
    oversized: [],
    known: new Map(),
    weighedBytes: 0,
    typeSteps: 0,
  };
  const cost = objectCost(costing, operation.selectionSet, root, { page: undefined, guesses: 0 });
  checkLimit(limits, 'argumentBytes', cost.argumentBytes);
  if (cost.total <= max.cost && cost.heavy <= max.heavyCost) return;
  limits.onBreach({
    limit: 'cost',
    maximum: cost.total > max.cost ? max.cost : max.heavyCost,
    value: wholeNumber(cost.total),
    // A smaller operation with such a page size gets this same error from its subgraph.
    refusal: costing.oversized.length > 0 ? badInput(costing.oversized) : undefined,
  });
}
