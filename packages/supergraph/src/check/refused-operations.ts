import { ApiError } from '@orrery/runtime';
import { buildSchema, getOperationAST, parse, print } from 'graphql';
import { buildSupergraph, clientSdlOf } from '../features.ts';
import { fragmentsOf } from '../fragments.ts';
import { readCostHints } from '../limits/cost-hints.ts';
import { checkCost, checkShape, checkText, refusalFor, type Limits, type Maximums } from '../limits/index.ts';
import type { BrokenOperation, ClientOperation } from './broken-operations.ts';
import { variableDefaults } from './trials.ts';

/** The operations that a gateway with these limits would refuse. A variable counts with its default, or as not given. */
export function refusedOperations(
  operations: readonly ClientOperation[],
  supergraphSdl: string,
  max: Maximums,
): BrokenOperation[] {
  const supergraph = buildSupergraph(supergraphSdl, { validate: false });
  const [schema, hints] = [buildSchema(clientSdlOf(supergraph)), readCostHints(supergraph.schema)];

  function reasonsFor(query: string): string[] {
    const reasons = new Map<string, string>();
    const limits: Limits = {
      max,
      onBreach: (breach) =>
        void reasons.set(breach.limit, refusalFor({ ...breach, refusal: undefined }).message),
    };
    try {
      checkText(query, limits);
      const document = parse(query);
      checkShape(schema, document, limits);
      const definition = getOperationAST(document);
      const variables = definition ? variableDefaults(definition) : {};
      const input = { schema, hints, fragments: fragmentsOf(document), variables, lacksVariables: true };
      if (definition) checkCost(definition, input, limits);
    } catch (error) {
      // One that is not valid is no matter for the limits.
      if (error instanceof ApiError) reasons.set('', error.message);
      else if (!(error instanceof AggregateError)) throw error;
    }
    return [...reasons.values()];
  }

  return operations
    .map(({ document, ...place }) => ({ ...place, reasons: reasonsFor(print(document)) }))
    .filter(({ reasons }) => reasons.length > 0);
}
