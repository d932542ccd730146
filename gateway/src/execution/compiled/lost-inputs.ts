import type { QueryPlanSelectionNode } from '@apollo/query-planner';
import { isDataObject, type DataObject } from '../../subgraphs/subgraph-answer.ts';
import { lossOf, type LocatedError, type RunReport } from '../locate-errors.ts';

type Selections = readonly QueryPlanSelectionNode[];

/** Whether a representation has objects in it, as for `@requires(fields: "buyer { banned }")`. */
export function isNested(selections: Selections): boolean {
  return selections.some((node) => (node.kind === 'Field' ? !!node.selections : isNested(node.selections)));
}

function lossIn(run: RunReport, value: unknown, selections: Selections): LocatedError['error'] | undefined {
  if (Array.isArray(value)) return value.map((item) => lossIn(run, item, selections)).find(Boolean);
  if (!isDataObject(value)) return undefined;
  return selections
    .map((node) => {
      if (node.kind === 'InlineFragment') return lossIn(run, value, node.selections);
      const inner = value[node.alias ?? node.name];
      return inner === undefined
        ? lossOf(run, value)
        : node.selections && lossIn(run, inner, node.selections);
    })
    .find(Boolean);
}

/** The objects for which a failed call was to bring a required field. Sending a null in its place would give a wrong answer. */
export function lostInputs(
  run: RunReport,
  objects: readonly DataObject[],
  requires: Selections,
): Map<DataObject, LocatedError['error']> {
  const lost = new Map<DataObject, LocatedError['error']>();
  for (const object of objects) {
    const error = lossIn(run, object, requires);
    if (error) lost.set(object, error);
  }
  return lost;
}
