import { requireValid } from '@orrery/runtime';
import {
  isExecutableDefinitionNode,
  Kind,
  NoFragmentCyclesRule,
  UniqueFragmentNamesRule,
  type DocumentNode,
  type GraphQLSchema,
  type FieldNode,
  type SelectionSetNode,
} from 'graphql';
import { fragmentsOf, type Fragments } from '../fragments.ts';
import { checkLimit, requireShallow, type Limits } from './limits.ts';

interface Shape {
  readonly depth: number;
  /** The depth with each fragment as a level too. */
  readonly nesting: number;
  readonly aliases: number;
  readonly defers: number;
  readonly selections: number;
}

const empty: Shape = { depth: 0, nesting: 0, aliases: 0, defers: 0, selections: 0 };

function together(shapes: readonly Shape[]): Shape {
  return shapes.reduce(
    (a, b) => ({
      depth: Math.max(a.depth, b.depth),
      nesting: Math.max(a.nesting, b.nesting),
      aliases: a.aliases + b.aliases,
      defers: a.defers + b.defers,
      selections: a.selections + b.selections,
    }),
    empty,
  );
}

/** Measures each fragment once, so fragments that double at every step cost no more than their text. */
function measure(
  set: SelectionSetNode | undefined,
  fragments: Fragments,
  known: Map<SelectionSetNode, Shape>,
  level = 1,
): Shape {
  if (!set) return empty;
  const measured = known.get(set);
  if (measured) return measured;
  requireShallow(level);
  // For a fragment that leads back to itself.
  known.set(set, empty);
  const shape = together(
    set.selections.map((node) => {
      const inner = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
      const below = measure(inner?.selectionSet, fragments, known, level + 1);
      const isField = node.kind === Kind.FIELD;
      return {
        depth: below.depth + (isField ? 1 : 0),
        nesting: below.nesting + 1,
        aliases: below.aliases + (isField && node.alias ? 1 : 0),
        defers: below.defers + (node.directives?.some(({ name }) => name.value === 'defer') ? 1 : 0),
        selections: below.selections + 1,
      };
    }),
  );
  known.set(set, shape);
  return shape;
}

/** Validation compares every two fields that answer under one name, and prints their arguments to do it. */
function countComparisons(sets: readonly SelectionSetNode[], fragments: Fragments): number {
  const fields: FieldNode[] = [];
  const entered = new Set<string>();
  const collect = (set: SelectionSetNode | undefined): void => {
    for (const node of set?.selections ?? []) {
      if (node.kind === Kind.FIELD) fields.push(node);
      else if (node.kind === Kind.INLINE_FRAGMENT) collect(node.selectionSet);
      else if (!entered.has(node.name.value)) {
        entered.add(node.name.value);
        collect(fragments.get(node.name.value)?.selectionSet);
      }
    }
  };
  sets.forEach(collect);

  let comparisons = 0;
  for (const repeats of Map.groupBy(fields, ({ alias, name }) => (alias ?? name).value).values()) {
    const argumentText = repeats
      .flatMap((field) => field.arguments ?? [])
      .map(({ loc }) => (loc ? loc.end - loc.start : 0));
    const weight = argumentText.reduce((sum, length) => sum + length / 2, repeats.length);
    const inner = repeats.flatMap((field) => field.selectionSet ?? []);
    comparisons += ((repeats.length - 1) * weight) / 2 + countComparisons(inner, fragments);
  }
  return comparisons;
}

/** Counting repeats expands the fragments, so it stops here even if the limit on selections does not. */
const mostCounted = 100_000;

/** The limits that guard validation and planning. They cover the whole document, since validation does. */
export function checkShape(
  schema: GraphQLSchema,
  document: DocumentNode,
  limits: Limits,
): { selections: number; repeats: number } {
  const fragments = fragmentsOf(document);
  const known = new Map<SelectionSetNode, Shape>();
  const roots: SelectionSetNode[] = [];
  const operationsFirst = document.definitions
    .filter(isExecutableDefinitionNode)
    .toSorted(
      (a, b) => Number(a.kind === Kind.FRAGMENT_DEFINITION) - Number(b.kind === Kind.FRAGMENT_DEFINITION),
    );
  for (const { selectionSet } of operationsFirst) {
    if (!known.has(selectionSet)) roots.push(selectionSet);
    measure(selectionSet, fragments, known);
  }

  const { depth, nesting, aliases, defers, selections } = together(
    roots.map((root) => measure(root, fragments, known)),
  );
  requireShallow(nesting);
  // Fragments can be expanded only if none leads back to itself. These rules take one pass.
  if (fragments.size > 0) requireValid(schema, document, [UniqueFragmentNamesRule, NoFragmentCyclesRule]);
  checkLimit(limits, 'depth', depth);
  checkLimit(limits, 'aliases', aliases);
  checkLimit(limits, 'selections', selections);
  checkLimit(limits, 'defers', defers);
  const counted = selections > mostCounted ? [] : roots;
  const repeats = counted.reduce((sum, root) => sum + countComparisons([root], fragments), 0);
  checkLimit(limits, 'repeats', repeats);
  return { selections, repeats };
}
