import type { FetchNode, PlanNode } from '@apollo/query-planner';
import type { GraphQLSchema } from 'graphql';
import { isDataObject, type DataObject } from '../../subgraphs/subgraph-answer.ts';
import type { Path } from '../faults.ts';
import { fetchData, type Run } from '../fetch-data.ts';
import { joinCalls, type Step } from './join-calls.ts';
import { copyOf, merge } from './merge.ts';
import { compileIdentity, compileRepresentation } from './representations.ts';

/** Makes a plan's calls, and merges their data into the tree. `conditions` are the variables with their defaults. */
export type CompiledPlan = (
  run: Run,
  tree: DataObject,
  conditions: DataObject,
) => Promise<unknown> | undefined;

class NotCovered extends Error {}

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
  schema: GraphQLSchema,
  requires: NonNullable<FetchNode['requires']>,
): (objects: DataObject[]) => Groups {
  const represent = compileRepresentation(schema, requires);
  const identify = compileIdentity(requires, represent);
  return (objects) => {
    const places: DataObject[][] = [];
    const representations: DataObject[] = [];
    for (const same of Map.groupBy(objects, identify).values()) {
      const representation = same[0] && represent(same[0]);
      if (!representation?.__typename) continue;
      places.push(same);
      representations.push(representation);
    }
    return { places, representations };
  };
}

function compileFetch(schema: GraphQLSchema, node: FetchNode, at: readonly Path[]): CompiledPlan {
  // Rewrites come with @interfaceObject, and with fields of one name whose types differ.
  if (node.inputRewrites?.length || node.outputRewrites?.length) throw new NotCovered();
  const { serviceName: subgraph, operation: query } = node;
  const group = node.requires ? groupByEntity(schema, node.requires) : asOneGroup;

  return async (run, tree) => {
    const objects: DataObject[] = [];
    for (const path of at) collect(tree, path, 0, objects);
    const { places, representations } = group(objects);
    if (places.length === 0) return;

    const uses = places.map(({ length }) => length);
    const entities = await fetchData(run, {
      subgraph,
      query,
      at,
      variables: variablesOf(node, run),
      representations,
      uses,
    });
    for (const [index, targets] of places.entries()) {
      const entity = entities[index];
      if (!isDataObject(entity)) continue;
      for (const target of targets) merge(target, target === targets.at(-1) ? entity : copyOf(entity));
    }
  };
}

function compileNode(schema: GraphQLSchema, node: Step | undefined, at: Path): CompiledPlan {
  const compileAll = (nodes: readonly (Step | undefined)[]): CompiledPlan[] =>
    nodes.map((each) => compileNode(schema, each, at));
  switch (node?.kind) {
    case undefined:
      return () => undefined;
    case 'Sequence': {
      const steps = compileAll(node.nodes);
      return async (run, tree, conditions) => {
        for (const step of steps) await step(run, tree, conditions);
      };
    }
    case 'Parallel': {
      const branches = compileAll(joinCalls(node.nodes));
      return (run, tree, conditions) =>
        Promise.all(branches.map(async (branch) => branch(run, tree, conditions)));
    }
    case 'Condition': {
      const [whenTrue, whenFalse] = compileAll([node.ifClause, node.elseClause]);
      return (run, tree, conditions) =>
        (conditions[node.condition] ? whenTrue : whenFalse)?.(run, tree, conditions);
    }
    case 'Flatten':
      return compileNode(schema, node.node, [...at, ...node.path]);
    case 'Joint':
      return compileFetch(
        schema,
        node.node,
        node.paths.map((path) => [...at, ...path]),
      );
    case 'Fetch':
      return compileFetch(schema, node, [at]);
    default:
      throw new NotCovered();
  }
}

/** A plan as closures, which ask about each distinct entity once. Undefined for one that is left to Apollo's executor. */
export function compilePlan(
  supergraphSchema: GraphQLSchema,
  plan: PlanNode | undefined,
): CompiledPlan | undefined {
  try {
    return compileNode(supergraphSchema, plan, []);
  } catch (error) {
    if (error instanceof NotCovered) return undefined;
    throw error;
  }
}
