import type { Log } from '@orrery/runtime';
import { misfitsOf, type NamedOperation } from '@orrery/supergraph/operations';
import type { Graph } from '../operate/graph.ts';

/** The operations that the gateway was started with. */
export interface Catalogue {
  readonly all: readonly NamedOperation[];
  /** Those that can run on a graph, by name. The others are logged, once for each graph. */
  fitting(graph: Graph): ReadonlyMap<string, NamedOperation>;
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

export function createCatalogue(all: readonly NamedOperation[], log: Log): Catalogue {
  function fits(operation: NamedOperation, { supergraph }: Graph): boolean {
    const { name, file, line } = operation;
    const reason = misfitsOf(operation, supergraph.apiSchema).join(' ');
    if (reason)
      log.error(
        { operation: name, file: `${file}:${line}`, reason },
        'this operation does not fit the supergraph, and will fail',
      );
    return !reason;
  }
  return {
    all,
    fitting: perGraph(
      (graph) => new Map(all.filter((each) => fits(each, graph)).map((each) => [each.name, each])),
    ),
  };
}
