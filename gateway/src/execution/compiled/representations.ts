import type { QueryPlanSelectionNode } from '@apollo/query-planner';
import { isDataObject, type DataObject } from '../../subgraphs/subgraph-answer.ts';
import { typeNames, type Subtypes } from '../../supergraph/facts.ts';
import { merge } from './merge.ts';

/** Picks an entity's key and `@requires` fields from the tree. It gives null if one of them is not there. */
export type Represent = (source: DataObject) => DataObject | null;

/** Adds to a representation, or gives false to say that none can be made. */
type Step = (source: DataObject, result: DataObject) => boolean;

function compileStep(subtypes: Subtypes, selection: QueryPlanSelectionNode): Step {
  if (selection.kind === 'InlineFragment') {
    const names = typeNames(subtypes, selection.typeCondition ?? '');
    const represent = compileRepresentation(subtypes, selection.selections);
    return (source, result) => {
      const part = names.has(source.__typename) && represent(source);
      if (part) merge(result, part);
      return true;
    };
  }
  const key = selection.alias ?? selection.name;
  const represent = selection.selections && compileRepresentation(subtypes, selection.selections);
  const pick = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(pick);
    return represent && isDataObject(value) ? represent(value) : value;
  };
  return (source, result) => {
    const value = Object.hasOwn(source, key) ? source[key] : undefined;
    result[key] = pick(value);
    return value !== undefined;
  };
}

export function compileRepresentation(
  subtypes: Subtypes,
  selections: readonly QueryPlanSelectionNode[],
): Represent {
  const steps = selections.map((selection) => compileStep(subtypes, selection));
  return (source) => {
    const result: DataObject = {};
    for (const step of steps) if (!step(source, result)) return null;
    return result;
  };
}

/**
 * Gives objects the same key only if they have the same representation. Nearly every entity is known by
 * one text field, which then says so without the representation being made.
 */
export function compileIdentity(
  selections: readonly QueryPlanSelectionNode[],
  represent: Represent,
): (source: DataObject) => string {
  const fields = selections.flatMap((selection) =>
    selection.kind === 'InlineFragment' ? selection.selections : selection,
  );
  const names = new Set(
    fields.map((field) =>
      field.kind === 'Field' && !field.selections ? (field.alias ?? field.name) : undefined,
    ),
  );
  names.delete('__typename');
  const [only] = names.size === 1 && selections.length === 1 ? names : [];
  const [first] = selections;
  const typename = first?.kind === 'InlineFragment' ? first.typeCondition : undefined;
  return (source) => {
    const value = only !== undefined && source.__typename === typename && source[only];
    // JSON starts with a brace, so the two kinds of key cannot be mistaken for each other.
    return typeof value === 'string' && !value.startsWith('{')
      ? value
      : JSON.stringify(represent(source) ?? {});
  };
}
