import type { FetchNode, QueryPlanSelectionNode } from '@apollo/query-planner';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';

/** It holds if all of one inner list do. `a` is a variable that must be true, and `!a` one that must be false. */
export type Formula = readonly (readonly string[])[];

/** By name, the variables that the gateway works out from a request's `@skip` and `@include` variables. */
export type Conditions = ReadonlyMap<string, Formula>;

/** A call that is made only if the variable `when` is true. */
export interface ConditionalFetch extends FetchNode {
  readonly when?: string | undefined;
  /** For a field of its representations that only some conditional fields require, the variable that says whether it is sent. */
  readonly inputsWhen?: readonly (readonly [field: string, variable: string])[] | undefined;
}

export const isWanted = ({ when }: ConditionalFetch, variables: DataObject): boolean =>
  when === undefined || variables[when] === true;

/** What a call's representations hold for one request. */
export function wantedInputs(
  { requires, inputsWhen }: ConditionalFetch,
  variables: DataObject,
): FetchNode['requires'] {
  if (!inputsWhen) return requires;
  const keep = (selections: readonly QueryPlanSelectionNode[]): QueryPlanSelectionNode[] =>
    selections.flatMap((node): QueryPlanSelectionNode | [] => {
      if (node.kind === 'InlineFragment') return { ...node, selections: keep(node.selections) };
      const when = inputsWhen.find(([field]) => field === node.name)?.[1];
      return when === undefined || variables[when] === true ? node : [];
    });
  return requires && keep(requires);
}
