import { badInput, fieldDefinition, type FieldFault } from '@orrery/runtime';
import {
  getNamedType,
  getNullableType,
  isCompositeType,
  isListType,
  Kind,
  valueFromASTUntyped,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import type { GatewaySettings } from '../config/settings.ts';
import type { Fragments } from '../planning/fragments.ts';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { CostHint, CostHints } from '../supergraph/cost-hints.ts';
import { argumentCost } from './argument-cost.ts';
import { enforce } from './enforce.ts';

const weights = { object: 1, leaf: 0.25, mutation: 10 };
const unsizedList = 10;

/** Arguments up to this size are part of what any field costs. */
const ordinaryArgumentBytes = 1024;

function maxArgumentBytes(settings: GatewaySettings): number {
  return settings.ORRERY_MAX_ARGUMENT_BYTES ?? Math.max(8 * 1024 * 1024, 2 * settings.ORRERY_MAX_BODY_BYTES);
}

interface Costing {
  readonly schema: GraphQLSchema;
  readonly hints: CostHints;
  readonly fragments: Fragments;
  readonly variables: DataObject;
  readonly settings: GatewaySettings;
  readonly oversized: FieldFault[];
  /** Of large arguments, counted each time that their field can run. */
  argumentBytes: number;
}

/** A parent's page size, for the lists in it that `sizedFields` names. */
interface Page {
  readonly fields: readonly string[];
  readonly size: number;
}

interface Slice {
  readonly name: string;
  readonly asked: unknown;
  readonly standard: unknown;
}

/** A default counts only if the client gives none, so that `last: 5` can be asked where `first` has one. */
function requireOneSlice(field: string, slices: readonly Slice[]): void {
  const count = (part: 'asked' | 'standard'): number =>
    slices.filter((slice) => (slice[part] ?? null) !== null).length;
  if ((count('asked') || count('standard')) === 1) return;
  const names = slices.map(({ name }) => name).join(', ');
  const message = {
    en: `Give exactly one of: ${names}.`,
    fr: `Donnez exactement un de ces arguments : ${names}.`,
  };
  throw badInput([{ path: [field], message }]);
}

function pageSize(
  costing: Costing,
  node: FieldNode,
  field: GraphQLField<unknown, unknown>,
  hint?: CostHint,
): number | undefined {
  const max = costing.settings.ORRERY_MAX_PAGE_SIZE;
  const slices = (hint?.slicingArguments ?? []).map((name) => {
    const value = node.arguments?.find((argument) => argument.name.value === name)?.value;
    const asked: unknown = value && valueFromASTUntyped(value, costing.variables);
    return { name, asked, standard: field.args.find((argument) => argument.name === name)?.defaultValue };
  });
  if (hint?.requireOneSlicingArgument && slices.length > 0) requireOneSlice(field.name, slices);
  let size: number | undefined;
  for (const { name, asked, standard } of slices) {
    const given = asked ?? standard;
    if (typeof given !== 'number') continue;
    size = Math.max(size ?? 0, given);
    if (given > max) {
      costing.oversized.push({
        path: [name],
        message: { en: `Must be from 0 to ${max}.`, fr: `Doit être compris entre 0 et ${max}.` },
      });
    }
  }
  return size ?? hint?.assumedSize;
}

function fieldCost(
  costing: Costing,
  node: FieldNode,
  parent: GraphQLCompositeType,
  runs: number,
  page: Page | undefined,
): number {
  const field = fieldDefinition('getFields' in parent ? parent.getFields() : {}, node.name.value);
  if (!field) return 0;
  const coordinate = `${parent.name}.${field.name}`;
  const hint = costing.hints.get(coordinate);
  const given = argumentCost(node, coordinate, field, costing);
  if (given.bytes > ordinaryArgumentBytes) {
    costing.argumentBytes += Math.max(runs, 1) * given.bytes;
    // At once, since weighing them is work too.
    enforce('argumentBytes', maxArgumentBytes(costing.settings), costing.argumentBytes);
  }
  const type = getNamedType(field.type);
  const size = pageSize(costing, node, field, hint);
  const ownPage = hint?.sizedFields.length
    ? { fields: hint.sizedFields, size: size ?? unsizedList }
    : undefined;

  const list = isListType(getNullableType(field.type)) ? unsizedList : 1;
  const count = page?.fields.includes(field.name) ? page.size : ((ownPage ? undefined : size) ?? list);
  const standard = isCompositeType(type) ? weights.object : weights.leaf;
  const inner = isCompositeType(type)
    ? selectionCost(costing, node.selectionSet, type, runs * count, ownPage)
    : 0;
  const call = parent === costing.schema.getMutationType() ? weights.mutation : 0;
  return call + Math.max(given.weight, 0) + count * (Math.max(hint?.weight ?? standard, 0) + inner);
}

function selectionCost(
  costing: Costing,
  set: SelectionSetNode | undefined,
  parent: GraphQLCompositeType,
  runs: number,
  page?: Page,
): number {
  let cost = 0;
  for (const node of set?.selections ?? []) {
    if (node.kind === Kind.FIELD) {
      cost += fieldCost(costing, node, parent, runs, page);
    } else {
      const fragment = node.kind === Kind.FRAGMENT_SPREAD ? costing.fragments.get(node.name.value) : node;
      const narrower = fragment?.typeCondition && costing.schema.getType(fragment.typeCondition.name.value);
      cost += selectionCost(
        costing,
        fragment?.selectionSet,
        isCompositeType(narrower) ? narrower : parent,
        runs,
        page,
      );
    }
  }
  return cost;
}

/**
 * Refuses an operation whose response could hold too many values, with every list as long as its page size
 * allows. Unlike in Apollo's router a scalar is not free, since it takes time to complete too.
 */
export function checkCost(
  operation: OperationDefinitionNode,
  given: Omit<Costing, 'oversized' | 'argumentBytes'>,
): void {
  const costing = { ...given, oversized: [], argumentBytes: 0 };
  const root = given.schema.getRootType(operation.operation);
  const cost = root ? selectionCost(costing, operation.selectionSet, root, 1) : 0;
  // A smaller operation with such a page size gets this same error from its subgraph.
  if (cost > given.settings.ORRERY_MAX_COST && costing.oversized.length > 0)
    throw badInput(costing.oversized);
  enforce('cost', given.settings.ORRERY_MAX_COST, cost);
}
