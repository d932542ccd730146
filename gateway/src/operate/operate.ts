import { badRequest, presentError, resumption, type RequestScope, type StreamRequest } from '@orrery/runtime';
import { OperationTypeNode, type DocumentNode, type FormattedExecutionResult } from 'graphql';
import { chargeMutations } from '../admission/charge-mutations.ts';
import type { Payload } from '../execution/deliver-parts.ts';
import { startTrace } from '../execution/trace.ts';
import { forwardedHeaders, newTally, type Tally } from '../subgraphs/call-context.ts';
import { bind } from '../subscriptions/binding.ts';
import { requireGraph, type FrontDesk, type Visitor } from './front-desk.ts';
import type { Graph } from './graph.ts';
import { receiveEvents } from './receive-events.ts';
import { receiveParts } from './receive-parts.ts';

/** Who sent an operation, and what its transport can do. */
export interface Client {
  readonly scope: RequestScope;
  readonly visitor: Visitor;
  /** Aborted when it has gone. */
  readonly gone: AbortSignal;
  /** Cuts it off for being too slow. */
  readonly drop: () => void;
  /** Whether `@defer` takes effect. */
  readonly takesParts: boolean;
  /** As for a GET, which must change nothing. */
  readonly isReadOnly?: boolean;
  /** Whether the result says how the operation ran. */
  readonly isTraced?: boolean;
}

/** A query or a mutation that has one result. */
export interface SingleOperation {
  readonly gives: 'result';
  readonly graph: Graph;
  readonly query: string;
  readonly document: DocumentNode;
  /** Filled in as it runs. */
  readonly tally: Tally;
  run(): Promise<FormattedExecutionResult>;
}

/** A subscription, or an operation with deferred parts. */
export interface StreamedOperation {
  readonly gives: 'events' | 'parts';
  run(): AsyncIterable<Payload> | [];
}

/** An operation that has been admitted. No subgraph hears of it before `run`. */
export type Operation = SingleOperation | StreamedOperation;

const needsPost = badRequest(
  405,
  { en: 'A mutation needs a POST.', fr: 'Une mutation exige un POST.' },
  { allow: 'POST' },
);

/** The one way down for an operation, whichever transport brought it. It throws a refusal, or an `AggregateError` of several. */
export async function operate(desk: FrontDesk, client: Client, given: StreamRequest): Promise<Operation> {
  const { scope, visitor, gone } = client;
  const graph = requireGraph(desk);
  const query = desk.findQuery(given);
  const { operationName, variables } = given;
  const request = { query, operationName, variables, caller: visitor.caller, takesParts: client.takesParts };
  const admitted = graph.admit(request);
  const { document, definition, response } = admitted.operation;
  scope.notes.operation = definition.name?.value.slice(0, 100);

  if (definition.operation === OperationTypeNode.SUBSCRIPTION) {
    const binding = bind(graph, admitted);
    const asked = resumption.parse(given.extensions);
    const start = { lastEventId: asked.lastEventId || undefined, sinceMs: asked.sinceMs ?? 0 };
    const subscriber = { ...client, client: visitor.client };
    return {
      gives: 'events',
      run: () =>
        binding ? receiveEvents(desk, { scope, visitor, request, binding, ...start }, subscriber) : [],
    };
  }
  if (definition.operation === OperationTypeNode.MUTATION) {
    if (client.isReadOnly) throw needsPost;
    await chargeMutations(desk.rateLimit, visitor.client, graph.supergraph.apiSchema, admitted);
  }

  const tally = newTally();
  const trace = client.isTraced ? startTrace() : undefined;
  const context = { scope, gone, tally, trace, headers: forwardedHeaders(scope, visitor) };
  const inPlace = <Result>(task: () => Promise<Result>): Promise<Result> =>
    desk.shedLoad(scope, visitor.client, task);

  if (response.deferred.length > 0) {
    const produce = (send: (payload: Payload) => void, stop: AbortSignal): Promise<void> =>
      inPlace(() => graph.executor.executeInParts(admitted, { ...context, gone: stop }, send));
    return { gives: 'parts', run: () => receiveParts(produce, gone, trace) };
  }
  async function run(): Promise<FormattedExecutionResult> {
    const { data, errors } = await inPlace(() => graph.executor.execute(admitted, context));
    return {
      errors: errors?.map((error) => presentError(error, scope)),
      data,
      extensions: trace && { trace: trace.report() },
    };
  }
  return { gives: 'result', graph, query, document, tally, run };
}

/** For a transport that can carry any number of results. */
export async function* resultsOf(operation: Operation): AsyncGenerator<Payload> {
  if (operation.gives === 'result') yield await operation.run();
  else yield* operation.run();
}
