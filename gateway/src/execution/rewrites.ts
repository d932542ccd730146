import type { FetchDataRewrite, FetchNode } from '@apollo/query-planner';
import { isTwin, mentionsTwin, originalName } from '../planning/twins.ts';
import { isDataObject, type DataObject } from '../subgraphs/subgraph-answer.ts';
import type { Subtypes } from '../supergraph/facts.ts';
import { compileSteps, mayBeOf, type RewriteStep } from './type-tests.ts';

/** What a call changes on the way out and back, for `@interfaceObject`, twins, and fields of one name whose types differ. */
export interface Rewrites {
  readonly representation: (representation: unknown) => unknown;
  /** Changes it in place. */
  readonly entity: (entity: unknown) => void;
}

/** A representation under the names that its subgraph knows. */
function withOriginalNames(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withOriginalNames);
  if (!isDataObject(value)) return value;
  // Twins go last, in case the planner sends a field that one stands for as well.
  const entries = Object.entries(value).toSorted(([a], [b]) => Number(isTwin(a)) - Number(isTwin(b)));
  return Object.fromEntries(entries.map(([key, inner]) => [originalName(key), withOriginalNames(inner)]));
}

function applyAt(value: unknown, steps: readonly RewriteStep[], change: (object: DataObject) => void): void {
  const [step, ...rest] = steps;
  if (Array.isArray(value)) for (const item of value) applyAt(item, steps, change);
  else if (!isDataObject(value)) return;
  else if (step === undefined) change(value);
  else if (typeof step === 'string') applyAt(value[step], rest, change);
  else if (mayBeOf(step, value.__typename)) applyAt(value, rest, change);
}

/** Unlike Apollo's executor, it also renames a null, a zero, a false and an empty text. */
function compileRewrite(subtypes: Subtypes, rewrite: FetchDataRewrite): (value: unknown) => void {
  const steps = compileSteps(subtypes, rewrite.path.slice(0, -1));
  const key = rewrite.path.at(-1) ?? '';
  const change = (object: DataObject): void => {
    if (rewrite.kind === 'ValueSetter') object[key] = rewrite.setValueTo;
    else if (Object.hasOwn(object, key)) {
      object[rewrite.renameKeyTo] = object[key];
      delete object[key];
    }
  };
  return (value) => applyAt(value, steps, change);
}

/** Undefined for a call that changes nothing, as most do. */
export function compileRewrites(subtypes: Subtypes, node: FetchNode): Rewrites | undefined {
  const compileAll = (all: readonly FetchDataRewrite[] = []): ((value: unknown) => void)[] =>
    all.map((rewrite) => compileRewrite(subtypes, rewrite));
  const [inputs, outputs] = [compileAll(node.inputRewrites), compileAll(node.outputRewrites)];
  const hasTwins = mentionsTwin(JSON.stringify(node.requires ?? []));
  if (inputs.length + outputs.length === 0 && !hasTwins) return undefined;
  const asInterface = new Set(
    node.inputRewrites?.flatMap((each): unknown => (each.kind === 'ValueSetter' ? each.setValueTo : [])),
  );

  return {
    representation(given) {
      const representation = hasTwins ? withOriginalNames(given) : given;
      for (const apply of inputs) apply(representation);
      return representation;
    },
    entity(entity) {
      for (const apply of outputs) apply(entity);
      // The tree may know the real type, which this would overwrite.
      if (isDataObject(entity) && asInterface.has(entity.__typename)) delete entity.__typename;
    },
  };
}
