import { presentError, resumption, type Operate, type RequestScope } from '@orrery/runtime';
import { OperationTypeNode, type FormattedExecutionResult } from 'graphql';
import type { Admitted } from '../admission/admit.ts';
import { chargeMutations } from '../admission/charge-mutations.ts';
import { forwardedHeaders, newTally } from '../subgraphs/call-context.ts';
import { bind } from '../subscriptions/binding.ts';
import { Mailbox } from '../subscriptions/mailbox.ts';
import type { Subscription } from '../subscriptions/stream-hub.ts';
import { requireGraph, type FrontDesk, type Visitor } from './front-desk.ts';
import type { Graph } from './graph.ts';

export interface StreamingClient {
  readonly scope: RequestScope;
  readonly visitor: Visitor;
  /** Cuts it off for being too slow. */
  readonly drop: () => void;
  /** Sees each operation before it runs, and may throw to refuse it. */
  readonly admitted?: (kind: OperationTypeNode) => void;
}

async function* receive(
  desk: FrontDesk,
  subscription: Subscription,
  { visitor, drop }: StreamingClient,
  signal: AbortSignal,
): AsyncGenerator<FormattedExecutionResult> {
  signal.throwIfAborted();
  using held = new DisposableStack();
  held.defer(desk.quotas.all(''));
  held.defer(desk.quotas.client(visitor.client));
  const mailbox = new Mailbox(desk.settings.ORRERY_STREAM_BUFFER_BYTES, drop);
  held.defer(desk.streams.join(subscription, mailbox));
  // A stream whose reader is stuck in a write is not at its `take`, and still has to let go.
  signal.addEventListener('abort', () => {
    mailbox.abort(signal.reason);
    held.dispose();
  });
  for (let result = await mailbox.take(); result; result = await mailbox.take()) yield result;
}

async function executeOnce(
  graph: Graph,
  admitted: Admitted,
  { scope, visitor }: StreamingClient,
  gone: AbortSignal,
): Promise<FormattedExecutionResult> {
  const { data, errors } = await graph.execute(admitted, {
    scope,
    gone,
    headers: forwardedHeaders(scope, visitor),
    tally: newTally(),
  });
  return { errors: errors?.map((error) => presentError(error, scope)), data };
}

/** Runs an operation that came over a socket or asked for an event stream, through the same admission as any other. */
export function operateFor(desk: FrontDesk, client: StreamingClient): Operate {
  return async function* (given, signal) {
    const query = desk.trustedDocuments?.(given) ?? given.query;
    if (typeof query !== 'string') throw query;
    const request = { query, operationName: given.operationName, variables: given.variables };
    const graph = requireGraph(desk);
    const admitted = await graph.admit(request);
    const kind = admitted.operation.definition.operation;
    client.scope.notes.operation = admitted.operation.definition.name?.value.slice(0, 100);
    client.admitted?.(kind);

    if (kind !== OperationTypeNode.SUBSCRIPTION) {
      await chargeMutations(desk.rateLimit, client.visitor.client, graph.supergraph.apiSchema, admitted);
      yield await desk.shedLoad(client.scope, client.visitor.client, () =>
        executeOnce(graph, admitted, client, signal),
      );
      return;
    }
    const binding = bind(graph, admitted);
    const asked = resumption.parse(given.extensions);
    const start = { lastEventId: asked.lastEventId || undefined, sinceMs: asked.sinceMs ?? 0 };
    if (binding) yield* receive(desk, { ...client, request, binding, ...start }, client, signal);
  };
}
