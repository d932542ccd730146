import type { DeferNode, PlanNode } from '@apollo/query-planner';
import { wantedInputs, type ConditionalFetch } from '../../planning/conditions.ts';
import type { DataObject } from '../../subgraphs/subgraph-answer.ts';
import type { LoadedSupergraph } from '../../supergraph/load-supergraph.ts';
import type { Run } from '../fetch-data.ts';
import type { Path } from '../locate-errors.ts';
import { compileFetch, type Place } from './compile-fetch.ts';
import { joinCalls, type Step } from './join-calls.ts';

/** Makes a plan's calls, and merges their data into the tree. Deferred calls go on after it, in the run's `progress`. */
export type CompiledPlan = (run: Run, tree: DataObject) => Promise<unknown> | undefined;

/** Few calls have representations that differ by request, so those are compiled for each. */
function compileCall(node: ConditionalFetch, place: Place, paths: readonly Path[]): CompiledPlan {
  if (!node.inputsWhen) return compileFetch(node, place, paths);
  return (run, tree) =>
    compileFetch({ ...node, requires: wantedInputs(node, run.variables) }, place, paths)(run, tree);
}

function compileDefer({ primary, deferred }: DeferNode, place: Place): CompiledPlan {
  const first = compileNode(primary.node, place);
  const parts = deferred.map(({ label, depends, node }) => ({
    label,
    needs: depends.map(({ id }) => id),
    steps: compileNode(node, { ...place, isDeferred: true }),
  }));
  return (run, tree) => {
    for (const { label, needs, steps } of parts)
      run.progress?.startPart(label, needs, () => steps(run, tree));
    return first(run, tree);
  };
}

function compileNode(node: Step | undefined, place: Place): CompiledPlan {
  if (!node) return () => undefined;
  switch (node.kind) {
    case 'Sequence': {
      const steps = node.nodes.map((each) => compileNode(each, place));
      return async (run, tree) => {
        for (const step of steps) await step(run, tree);
      };
    }
    case 'Parallel': {
      const branches = joinCalls(node.nodes).map((each) => compileNode(each, place));
      return (run, tree) => Promise.all(branches.map(async (branch) => branch(run, tree)));
    }
    case 'Condition':
      throw new Error('Conditions are decided before planning');
    case 'Defer':
      return compileDefer(node, place);
    case 'Flatten':
      return compileNode(node.node, { ...place, at: [...place.at, ...node.path] });
    case 'Joint':
      return compileCall(node.node, place, node.paths);
    default:
      return compileCall(node, place, [[]]);
  }
}

/** A plan as closures. */
export function compilePlan(supergraph: LoadedSupergraph, plan: PlanNode | undefined): CompiledPlan {
  return compileNode(plan, { supergraph, at: [], isDeferred: false });
}
