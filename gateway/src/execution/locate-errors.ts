import { ApiError } from '@orrery/runtime';
import { fragmentsOf } from '@orrery/supergraph/fragments';
import { getOperationAST, Kind, parse, type SelectionSetNode } from 'graphql';
import { clientKey, clientPath } from '../planning/safe-names.ts';
import { isDataObject, type DataObject, type SubgraphError } from '../subgraphs/subgraph-answer.ts';
import { hiddenFailure, invalidValue } from './completion-errors.ts';

export type Path = readonly (string | number)[];

/** An error and the place in the client's response that it belongs to. */
export interface LocatedError {
  readonly path: Path | undefined;
  readonly error: ApiError | SubgraphError;
}

/** What went wrong in one subgraph call. Entities are counted as they were sent; a root call has one. */
export interface CallFailure {
  readonly subgraph: string;
  readonly query: string;
  /** Where the call's entities are in the tree, with `@` for every item of a list. */
  readonly at: Path;
  /** The key under which each troubled entity in the tree holds its number. */
  readonly marker: string;
  /** By entity, its errors, with paths from it. */
  readonly errors: ReadonlyMap<number, readonly LocatedError[]>;
  /** By entity, why nothing came for it. */
  readonly losses: ReadonlyMap<number, LocatedError['error']>;
  /** Errors that came with data and point nowhere. */
  readonly unplaced: readonly LocatedError[];
}

export interface RunReport {
  readonly maxErrors: number;
  readonly failures: CallFailure[];
  /** Every error that a subgraph has sent. */
  readonly received: SubgraphError[];
  /** Set if calls were left out because of a subgraph's malformed data. */
  isUnfinished?: boolean;
  /** Under a contract, how many steps of a path the client may see. */
  readonly visibleSteps?: ((path: Path) => number) | undefined;
}

export interface LocatedErrors {
  /** The subgraphs' own errors, at the client's paths. */
  readonly reported: readonly LocatedError[];
  /** Why the tree has no value at a path, if a failed call explains it. */
  lossAt(path: Path): LocatedError['error'] | undefined;
}

interface Loss {
  readonly keys: ReadonlySet<string>;
  readonly error: LocatedError['error'];
}

const noFaults: LocatedErrors = { reported: [], lossAt: () => undefined };

/** The key under which objects of the tree are marked for the next trouble. */
export const nextMarker = ({ failures }: RunReport): string => `#${failures.length}`;

/** Why a call brought nothing for an object of the tree, if one did not. */
export function lossOf({ failures }: RunReport, object: DataObject): LocatedError['error'] | undefined {
  return failures.map(({ marker, losses }) => losses.get(Number(object[marker]))).find(Boolean);
}

/** Notes that a call could not be made for these objects. */
export function noteLosses(
  run: RunReport,
  {
    subgraph,
    query,
    at,
  }: { readonly subgraph: string; readonly query: string; readonly at: readonly Path[] },
  lost: ReadonlyMap<DataObject, LocatedError['error']>,
): void {
  if (lost.size === 0) return;
  const marker = nextMarker(run);
  const losses = new Map<number, LocatedError['error']>();
  for (const [object, error] of lost) {
    object[marker] = losses.size;
    losses.set(losses.size, error);
  }
  for (const path of at)
    run.failures.push({ subgraph, query, at: path, marker, errors: new Map(), losses, unplaced: [] });
}

function objectsAt(tree: DataObject, pattern: Path): [DataObject, Path][] {
  const keys = clientPath(pattern);
  const found: [DataObject, Path][] = [];
  const path: Path[number][] = [];
  function enter(key: Path[number], value: unknown, depth: number): void {
    path.push(key);
    visit(value, depth);
    path.pop();
  }
  function visit(value: unknown, depth: number): void {
    const [step, key] = [pattern[depth], keys[depth]];
    if (Array.isArray(value))
      value.forEach((item, index) => enter(index, item, step === '@' ? depth + 1 : depth));
    else if (!isDataObject(value)) return;
    else if (step === undefined || key === undefined) found.push([value, [...path]]);
    else enter(key, value[step], depth + 1);
  }
  visit(tree, 0);
  return found;
}

/** The keys that a call was to add to each of its entities. */
function keysOf(query: string): Set<string> {
  const document = parse(query, { noLocation: true });
  const fragments = fragmentsOf(document);
  const keysIn = (set: SelectionSetNode | undefined): string[] =>
    (set?.selections ?? []).flatMap((node) => {
      if (node.kind === Kind.FRAGMENT_SPREAD) return keysIn(fragments.get(node.name.value)?.selectionSet);
      if (node.kind === Kind.INLINE_FRAGMENT || node.name.value === '_entities')
        return keysIn(node.selectionSet);
      return [clientKey((node.alias ?? node.name).value)];
    });
  return new Set(keysIn(getOperationAST(document)?.selectionSet));
}

/** A hidden field's error goes to the last visible field above it, with none of its words. */
function withoutHidden(located: LocatedErrors, { visibleSteps, received }: RunReport): LocatedErrors {
  if (!visibleSteps) return located;
  const hidden = new Set<LocatedError['error'] | undefined>();
  const reported = located.reported.map(({ error, path }): LocatedError => {
    const shown = path?.slice(0, visibleSteps(path));
    if (shown?.length === path?.length) return { error, path };
    if (!(error instanceof ApiError)) hidden.add(error);
    return { error: hidden.has(error) ? hiddenFailure : error, path: shown?.length ? shown : undefined };
  });
  // Or they would be shown as errors that have found no place.
  received.splice(0, Infinity, ...received.filter((error) => !hidden.has(error)));
  return {
    reported,
    lossAt: (path) => (hidden.has(located.lossAt(path)) ? hiddenFailure : located.lossAt(path)),
  };
}

/**
 * Finds where in the response each call's troubles belong. Apollo's executor counts positions to do this, and
 * is off as soon as a list holds an entity that the call did not ask about; markers in the tree cannot be.
 */
export function locateErrors(tree: DataObject, run: RunReport): LocatedErrors {
  const { failures, isUnfinished, maxErrors } = run;
  if (failures.length === 0 && !isUnfinished) return noFaults;
  const reported: LocatedError[] = [];
  const lossesByPath = new Map<string, Loss[]>();

  // Sorted, so that the answer does not depend on which call ended first.
  const order = ({ at, subgraph, query }: CallFailure): string => `${at.join('.')} ${subgraph} ${query}`;
  for (const callFailure of failures.toSorted((a, b) => (order(a) < order(b) ? -1 : 1))) {
    const keys = callFailure.losses.size > 0 ? keysOf(callFailure.query) : new Set<string>();
    reported.push(...callFailure.unplaced.slice(0, maxErrors + 1));
    for (const [object, path] of objectsAt(tree, callFailure.at)) {
      const entity = object[callFailure.marker];
      if (typeof entity !== 'number') continue;
      for (const locatedError of callFailure.errors.get(entity) ?? []) {
        // An error of the entity as a whole shows as its loss, at each field that is missing.
        if (locatedError.path?.length && reported.length <= maxErrors)
          reported.push({ error: locatedError.error, path: [...path, ...locatedError.path] });
      }
      const error = callFailure.losses.get(entity);
      if (!error) continue;
      const place = path.join('.');
      lossesByPath.set(place, [...(lossesByPath.get(place) ?? []), { keys, error }]);
    }
  }

  function lossAt(path: Path): LocatedError['error'] | undefined {
    // The call may have been for an ancestor that another subgraph also gives, as with a shared namespace.
    for (let depth = path.length - 1; depth >= 0; depth--) {
      const losses = lossesByPath.get(path.slice(0, depth).join('.'));
      const loss = losses?.find(({ keys }) => keys.has(String(path[depth])));
      if (loss) return loss.error;
    }
    // Or it was for a key or a @requires field, without which this field's own call was never made.
    return (
      lossesByPath.get(path.slice(0, -1).join('.'))?.[0]?.error ?? (isUnfinished ? invalidValue : undefined)
    );
  }

  return withoutHidden({ reported, lossAt }, run);
}
