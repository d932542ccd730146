import { ApiError, parseExactJson, presentErrors } from '@orrery/runtime';
import type { NamedOperation } from '@orrery/supergraph/operations';
import type { GraphQLFormattedError } from 'graphql';
import { requireGraph, type GatewayContext } from '../operate/gateway-context.ts';
import { operate, type Client } from '../operate/operate.ts';
import type { Tally } from '../subgraphs/call-context.ts';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { Catalogue } from './catalogue.ts';

export interface Outcome {
  readonly data?: DataObject | null;
  readonly errors?: readonly GraphQLFormattedError[];
  /** If it ran. */
  readonly tally?: Tally;
}

interface Call extends Pick<Client, 'scope' | 'visitor'> {
  readonly operation: NamedOperation;
  readonly variables: DataObject;
  readonly gone: AbortSignal;
  /** Whether a mutation that fails keeps the later ones from being sent. */
  readonly stopsAtFailure?: boolean;
}

const unfit = new ApiError('OPERATION_UNAVAILABLE', {
  en: 'This operation does not fit the schema that is being served.',
  fr: 'Cette opération ne correspond pas au schéma en service.',
});

/** Sends a named operation down the one pipeline. A refusal is an outcome too, unless it has an HTTP status of its own. */
export async function runNamed(
  gateway: GatewayContext,
  catalogue: Catalogue,
  { operation, variables, gone, scope, visitor, stopsAtFailure }: Call,
): Promise<Outcome> {
  scope.notes.operation = operation.name;
  try {
    if (!catalogue.fitting(requireGraph(gateway)).has(operation.name)) throw unfit;
    // Its text is the operator's, so it needs no place among the trusted documents.
    const trusting: GatewayContext = { ...gateway, findQuery: ({ query }) => query, logUnlisted: undefined };
    const admitted = await operate(
      trusting,
      { scope, visitor, takesParts: false, drop: () => {} },
      { query: operation.query, variables },
    );
    if (admitted.gives !== 'result') throw unfit;
    if (stopsAtFailure) admitted.tally.mutations = 'stop at a failure';
    const { text, errors } = await admitted.runAsJson(gone);
    scope.notes.errors = errors || undefined;
    return { ...Object(parseExactJson(text)), tally: admitted.tally };
  } catch (refusal) {
    if (refusal instanceof ApiError && refusal.options.http) throw refusal;
    return { errors: presentErrors(refusal, scope) };
  }
}
