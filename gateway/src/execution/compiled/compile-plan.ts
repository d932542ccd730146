import type { FetchNode, PlanNode } from '@apollo/query-planner';
import type { GraphQLSchema } from 'graphql';
import { isDataObject, type DataObject } from '../../subgraphs/subgraph-answer.ts';
import type { Path } from '../faults.ts';
import { fetchData, type Run } from '../fetch-data.ts';
import { copyOf, merge } from './merge.ts';
import { compileRepresentation } from './representations.ts';

/** Makes a plan's calls, and merges their data into the tree. `conditions` are the variables with their defaults. */
export type CompiledPlan = (
  run: Run,
  tree: DataObject,
  conditions: DataObject,
) => Promise<unknown> | undefined;

function collect(value: unknown, path: Path, depth: number, found: DataObject[]): DataObject[] {
  const step = path[depth];
  if (Array.isArray(value)) {
    if (step === '@') for (const item of value) collect(item, path, depth + 1, found);
  } else if (isDataObject(value)) {
    if (step === undefined) found.push(value);
    else collect(value[step], path, depth + 1, found);
  }
  return found;
}

function variablesOf({ variableUsages = [] }: FetchNode, { variables }: Run): DataObject {
  const used: DataObject = {};
  for (const name of variableUsages) used[name] = variables[name];
  return used;
}

function compileFetch(schema: GraphQLSchema, node: FetchNode, at: Path): CompiledPlan {
  const { serviceName: subgraph, operation: query } = node;
  const represent = node.requires && compileRepresentation(schema, node.requires);

  return async (run, tree) => {
    /** For each entity to ask about, the places in the tree that want it. */
    const places: DataObject[][] = [];
    let representations: DataObject[] | undefined;
    const objects = collect(tree, at, 0, []);
    if (represent) {
      representations = [];
      const known = new Map<string, DataObject[]>();
      for (const object of objects) {
        const representation = represent(object);
        if (!representation?.__typename) continue;
        const key = JSON.stringify(representation);
        const same = known.get(key);
        if (same) {
          same.push(object);
        } else {
          const first = [object];
          known.set(key, first);
          places.push(first);
          representations.push(representation);
        }
      }
    } else if (objects.length > 0) {
      places.push(objects);
    }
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

class NotCovered extends Error {}

function compileNode(schema: GraphQLSchema, node: PlanNode | undefined, at: Path): CompiledPlan {
  const compileAll = (nodes: readonly (PlanNode | undefined)[]): CompiledPlan[] =>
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
      const branches = compileAll(node.nodes);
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
    default:
      // Rewrites come with @interfaceObject, and with fields of one name whose types differ.
      if (node?.kind !== 'Fetch' || node.inputRewrites?.length || node.outputRewrites?.length)
        throw new NotCovered();
      return compileFetch(schema, node, at);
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
