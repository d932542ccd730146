import {
  isExecutableDefinitionNode,
  Kind,
  type DocumentNode,
  type FieldNode,
  type SelectionSetNode,
} from 'graphql';
import type { GatewaySettings } from '../config/settings.ts';
import { fragmentsOf, type Fragments } from '../planning/fragments.ts';
import { isDefer } from '../planning/switches.ts';
import { enforce } from './enforce.ts';

interface Shape {
  readonly depth: number;
  readonly aliases: number;
  readonly defers: number;
  readonly selections: number;
}

const empty: Shape = { depth: 0, aliases: 0, defers: 0, selections: 0 };

function together(shapes: readonly Shape[]): Shape {
  return shapes.reduce(
    (a, b) => ({
      depth: Math.max(a.depth, b.depth),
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
): Shape {
  if (!set) return empty;
  const measured = known.get(set);
  if (measured) return measured;
  const shape = together(
    set.selections.map((node) => {
      const inner = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
      const { depth, aliases, defers, selections } = measure(inner?.selectionSet, fragments, known);
      const isField = node.kind === Kind.FIELD;
      return {
        depth: depth + (isField ? 1 : 0),
        aliases: aliases + (isField && node.alias ? 1 : 0),
        defers: defers + (node.directives?.some(isDefer) ? 1 : 0),
        selections: selections + 1,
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

/** The limits that guard validation and planning. They cover the whole document, since validation does. */
export function checkShape(document: DocumentNode, settings: GatewaySettings): void {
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

  const { depth, aliases, defers, selections } = together(
    roots.map((root) => measure(root, fragments, known)),
  );
  enforce('depth', settings.ORRERY_MAX_DEPTH, depth);
  enforce('aliases', settings.ORRERY_MAX_ALIASES, aliases);
  enforce('selections', settings.ORRERY_MAX_SELECTIONS, selections);
  enforce('defers', settings.ORRERY_MAX_DEFERS, defers);
  const comparisons = roots.reduce((sum, root) => sum + countComparisons([root], fragments), 0);
  enforce('repeats', settings.ORRERY_MAX_REPEATS, comparisons);
}
