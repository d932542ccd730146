import type { Log } from '@orrery/runtime';
import { misfitsOf, type NamedOperation } from '@orrery/supergraph/operations';
import type { Graph } from '../operate/graph.ts';

/** The operations that the gateway was started with. */
export interface Catalogue {
  readonly all: readonly NamedOperation[];
  /** Those that can run on a graph, by name. The others are logged, once for each graph. */
  fitting(graph: Graph): ReadonlyMap<string, NamedOperation>;
  /** Whether clients are to be told that there is no such operation, as for one that is outside the contract. */
  isHidden(graph: Graph, operation: NamedOperation): boolean;
}

/** Works something out once for each graph. */
export function perGraph<Value>(make: (graph: Graph) => Value): (graph: Graph) => Value {
  const made = new WeakMap<Graph, Value>();
  return (graph) => {
    const value = made.get(graph) ?? make(graph);
    made.set(graph, value);
    return value;
  };
}

export function createCatalogue(all: readonly NamedOperation[], hasContract: boolean, log: Log): Catalogue {
  function fits(operation: NamedOperation, { supergraph }: Graph): boolean {
    const { name, file, line } = operation;
    const reason = misfitsOf(operation, supergraph.apiSchema).join(' ');
    if (reason && hasContract)
      log.info(
        { operation: name, file: `${file}:${line}`, reason },
        'this operation is outside the contract, and is not served',
      );
    else if (reason)
      log.error(
        { operation: name, file: `${file}:${line}`, reason },
        'this operation does not fit the supergraph, and will fail',
      );
    return !reason;
  }
  const fitting = perGraph(
    (graph) => new Map(all.filter((each) => fits(each, graph)).map((each) => [each.name, each])),
  );
  return { all, fitting, isHidden: (graph, { name }) => hasContract && !fitting(graph).has(name) };
}
