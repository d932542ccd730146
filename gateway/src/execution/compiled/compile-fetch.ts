import type { FetchNode } from '@apollo/query-planner';
import { isWanted } from '../../planning/conditions.ts';
import { copyOf, isDataObject, type DataObject } from '../../subgraphs/subgraph-answer.ts';
import type { Subtypes } from '../../supergraph/facts.ts';
import type { LoadedSupergraph } from '../../supergraph/load-supergraph.ts';
import { fetchData, type Run } from '../fetch-data.ts';
import { noteLosses, type Path } from '../locate-errors.ts';
import { compileRewrites } from '../rewrites.ts';
import { compileContexts, type Contexts } from './context-values.ts';
import { isNested, lostInputs } from './lost-inputs.ts';
import { merge } from './merge.ts';
import { compileIdentity, compileRepresentation } from './representations.ts';

/** Where in a plan a step is. */
export interface Place {
  readonly supergraph: LoadedSupergraph;
  readonly at: Path;
  readonly isDeferred: boolean;
}

function collect(value: unknown, path: Path, depth: number, found: DataObject[]): void {
  const step = path[depth];
  if (Array.isArray(value)) {
    if (step === '@') for (const item of value) collect(item, path, depth + 1, found);
  } else if (isDataObject(value)) {
    if (step === undefined) found.push(value);
    else collect(value[step], path, depth + 1, found);
  }
}

function variablesOf({ variableUsages = [] }: FetchNode, { variables }: Run): DataObject {
  const used: DataObject = {};
  for (const name of variableUsages) used[name] = variables[name];
  return used;
}

interface Groups {
  /** For each entity to ask about, the objects of the tree that want it. */
  readonly places: DataObject[][];
  readonly representations?: DataObject[];
}

const asOneGroup = (objects: DataObject[]): Groups => ({ places: objects.length > 0 ? [objects] : [] });

function groupByEntity(
  subtypes: Subtypes,
  requires: NonNullable<FetchNode['requires']>,
): (objects: DataObject[], contexts: Contexts | undefined) => Groups {
  const represent = compileRepresentation(subtypes, requires);
  const identify = compileIdentity(requires, represent);
  return (objects, contexts) => {
    const places: DataObject[][] = [];
    const representations: DataObject[] = [];
    const keyOf = contexts
      ? (object: DataObject): string => JSON.stringify(contexts.values.get(object)) + identify(object)
      : identify;
    for (const same of Map.groupBy(objects, keyOf).values()) {
      const representation = same[0] && represent(same[0]);
      if (!representation?.__typename) continue;
      places.push(same);
      representations.push(representation);
    }
    return { places, representations };
  };
}

/** One call, for the objects at some paths below its place. It asks about each distinct entity once. */
export function compileFetch(
  node: FetchNode,
  { supergraph, at: above, isDeferred }: Place,
  paths: readonly Path[],
): (run: Run, tree: DataObject) => Promise<void> {
  const { subtypes, interfaceObjects } = supergraph;
  const { serviceName: subgraph, operation: query, contextRewrites, id } = node;
  const at = paths.map((path) => [...above, ...path]);
  const group = node.requires ? groupByEntity(subtypes, node.requires) : asOneGroup;
  const rewrites = compileRewrites(subtypes, node);
  const readContexts = contextRewrites?.length ? compileContexts(subtypes, contextRewrites, at) : undefined;

  const nested = node.requires && isNested(node.requires) ? node.requires : undefined;

  async function fetchInto(run: Run, tree: DataObject): Promise<void> {
    if (!isWanted(node, run.variables)) return;
    const { turns } = run;
    for (let turn = turns?.pause(); turn; turn = turns?.pause()) await turn;
    const found = readContexts?.(run, tree);
    let objects = found ? [...found.values.keys()] : [];
    if (found) noteLosses(run, { subgraph, query, at }, found.lost);
    else for (const path of at) collect(tree, path, 0, objects);
    if (nested && run.failures.length > 0) {
      const lost = lostInputs(run, objects, nested);
      noteLosses(run, { subgraph, query, at }, lost);
      objects = objects.filter((object) => !lost.has(object));
    }
    using _place = turns && objects.length > 0 ? await turns.take(subgraph, objects.length) : undefined;
    for (let turn = turns?.pause(); turn; turn = turns?.pause()) await turn;
    const { places, representations } = group(objects, found);
    if (places.length === 0) return;

    const entities = await fetchData(run, {
      subgraph,
      query,
      at,
      variables: variablesOf(node, run),
      representations,
      uses: places.map(({ length }) => length),
      contexts: found && places.map(([object = tree]) => found.values.get(object) ?? {}),
      rewrites,
      isDeferred,
    });
    for (const [index, targets] of places.entries()) {
      const entity = entities[index];
      if (!isDataObject(entity)) continue;
      for (const target of targets)
        merge(target, target === targets.at(-1) ? entity : copyOf(entity), interfaceObjects);
    }
  }

  return id === undefined
    ? fetchInto
    : (run, tree) => fetchInto(run, tree).finally(() => run.progress?.endCall(id));
}
