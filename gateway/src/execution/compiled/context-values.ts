import type { FetchNode } from '@apollo/query-planner';
import { isDataObject, type DataObject } from '../../subgraphs/subgraph-answer.ts';
import type { Subtypes } from '../../supergraph/facts.ts';
import { lossOf, type LocatedError, type Path, type RunReport } from '../locate-errors.ts';
import { compileSteps, mayBeOf, type RewriteStep } from '../type-tests.ts';

export interface Contexts {
  /** For each object, the variables that hold its `@fromContext` arguments. */
  readonly values: Map<DataObject, DataObject>;
  /** The objects whose context a failed call was to bring. Asking with a null would give a wrong answer. */
  readonly lost: Map<DataObject, LocatedError['error']>;
}

function* trailsTo(value: unknown, path: Path, ancestors: readonly DataObject[]): Generator<DataObject[]> {
  if (Array.isArray(value)) {
    for (const item of value) yield* trailsTo(item, path, ancestors);
  } else if (isDataObject(value)) {
    const [step, ...rest] = path;
    if (step === undefined) yield [...ancestors, value];
    else yield* trailsTo(value[step], rest, [...ancestors, value]);
  }
}

/** Undefined if a type condition does not apply. */
function read(
  value: unknown,
  steps: readonly RewriteStep[],
  onMissing: (holder: DataObject) => void,
): unknown {
  const [step, ...rest] = steps;
  if (step === undefined) return value;
  if (Array.isArray(value)) return value.map((item) => read(item, steps, onMissing) ?? null);
  if (!isDataObject(value)) return null;
  if (typeof step !== 'string')
    return mayBeOf(step, value.__typename) ? read(value, rest, onMissing) : undefined;
  if (value[step] === undefined) onMissing(value);
  return read(value[step] ?? null, rest, onMissing);
}

/** Finds a call's objects in the tree, and reads from their ancestors what `@fromContext` asks for. */
export function compileContexts(
  subtypes: Subtypes,
  rewrites: NonNullable<FetchNode['contextRewrites']>,
  at: readonly Path[],
): (run: RunReport, tree: DataObject) => Contexts {
  const paths = at.map((path) => path.filter((step) => step !== '@'));
  const sources = rewrites
    .map(({ path, renameKeyTo }) => ({
      variable: renameKeyTo,
      up: path.filter((step) => step === '..').length,
      steps: compileSteps(
        subtypes,
        path.filter((step) => step !== '..'),
      ),
    }))
    // The nearest ancestor that has the context gives it.
    .toSorted((a, b) => a.up - b.up);

  return (run, tree) => {
    const contexts: Contexts = { values: new Map(), lost: new Map() };
    for (const trail of paths.flatMap((path) => [...trailsTo(tree, path, [])])) {
      const object = trail.at(-1) ?? tree;
      const noteLoss = (holder: DataObject): void => {
        const error = lossOf(run, holder);
        if (error) contexts.lost.set(object, error);
      };
      const values: DataObject = {};
      for (const { variable, up, steps } of sources)
        if (values[variable] === undefined) values[variable] = read(trail.at(-1 - up), steps, noteLoss);
      if (!contexts.lost.has(object)) contexts.values.set(object, values);
    }
    return contexts;
  };
}
