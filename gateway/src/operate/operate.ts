import {
  badRequest,
  presentError,
  resumption,
  toJson,
  type RequestScope,
  type StreamRequest,
} from '@orrery/runtime';
import {
  OperationTypeNode,
  type DocumentNode,
  type ExecutionResult,
  type FormattedExecutionResult,
} from 'graphql';
import type { OperationRequest } from '../admission/admit.ts';
import { chargeMutations } from '../admission/charge-mutations.ts';
import { checkUploads } from '../admission/check-uploads.ts';
import type { Payload } from '../execution/deliver-parts.ts';
import type { ExecutionContext } from '../execution/fetch-data.ts';
import { startTrace } from '../execution/trace.ts';
import type { Admitted } from '../planning/operation.ts';
import { superseded } from '../planning/remote-planner.ts';
import { newTally, type Tally } from '../subgraphs/call-context.ts';
import type { Uploads } from '../subgraphs/uploads.ts';
import { bind } from '../subscriptions/binding.ts';
import { answerCached, type JsonResult } from './answer-cached.ts';
import { requireGraph, type GatewayContext, type Visitor } from './gateway-context.ts';
import type { Graph } from './graph.ts';
import { requireApproval, resultHooks, withDigits } from './hooks.ts';
import { receiveEvents } from './receive-events.ts';
import { receiveParts } from './receive-parts.ts';

/** Who sent an operation, and what its transport can do. */
export interface Client {
  readonly scope: RequestScope;
  readonly visitor: Visitor;

  /** Cuts it off for being too slow. */
  readonly drop: () => void;
  /** Whether `@defer` takes effect. */
  readonly takesParts: boolean;
  /** As for a GET, which must change nothing. */
  readonly isReadOnly?: boolean;
  /** Whether the result says how the operation ran. */
  readonly isTraced?: boolean;
  /** The files of a multipart request. */
  readonly uploads?: Uploads | undefined;
}

interface Admission {
  readonly kind: OperationTypeNode;
  /** Filled in as it runs. */
  readonly tally: Tally;
}

/** A query or a mutation that has one result. */
export interface SingleOperation extends Admission {
  readonly gives: 'result';
  readonly graph: Graph;
  readonly query: string;
  readonly document: DocumentNode;
  run(gone: AbortSignal): Promise<FormattedExecutionResult>;
  /** The same as JSON, which the cache may have whole. */
  runAsJson(gone: AbortSignal): Promise<JsonResult>;
}

/** A subscription, or an operation with deferred parts. */
export interface StreamedOperation extends Admission {
  readonly gives: 'events' | 'parts';
  run(gone: AbortSignal): AsyncIterable<Payload>;
}

/** An operation that has been admitted. No subgraph hears of it before `run`, whose signal says that the client has gone. */
export type Operation = SingleOperation | StreamedOperation;

const needsPost = badRequest(
  405,
  { en: 'A mutation needs a POST.', fr: 'Une mutation exige un POST.' },
  { allow: 'POST' },
);

async function* each(
  payloads: AsyncIterable<Payload> | [],
  hold: () => Disposable | undefined,
  hooked: ReturnType<typeof resultHooks>,
): AsyncGenerator<Payload> {
  using _inUse = hold();
  for await (const payload of payloads) yield hooked ? await hooked(payload) : payload;
}

/** An operation that is still waiting for its plan when the supergraph changes starts again on the new one. */
async function admitOnLatest(
  gateway: GatewayContext,
  request: OperationRequest,
): Promise<{ graph: Graph; admitted: Admitted }> {
  const graph = requireGraph(gateway);
  try {
    return { graph, admitted: await graph.admit(request) };
  } catch (error) {
    if (error === superseded && gateway.currentGraph() !== graph) return admitOnLatest(gateway, request);
    throw error;
  }
}

/** The one way down for an operation, whichever transport brought it. It throws a refusal, or an `AggregateError` of several. */
export async function operate(
  gateway: GatewayContext,
  client: Client,
  given: StreamRequest,
): Promise<Operation> {
  const { scope, visitor: visit, takesParts, drop, uploads } = client;
  const { hooks } = gateway.config;
  const { onOperation } = hooks;
  requireGraph(gateway);
  const query = gateway.findQuery(given);
  const request = {
    query,
    operationName: given.operationName,
    variables: given.variables,
    visit,
    takesParts,
  };
  const { graph, admitted } = await admitOnLatest(gateway, request);
  const { document, definition, response } = admitted.operation;
  const kind = definition.operation;
  const isSeen = onOperation || hooks.onResult || hooks.transformResult;
  const variables = isSeen ? Object(withDigits(admitted.coerced, admitted.variables)) : {};
  const seen = { kind, operationName: definition.name?.value, query, variables };
  scope.notes.operation = seen.operationName?.slice(0, 100);
  checkUploads(graph.supergraph.apiSchema, admitted, uploads);

  if (kind === OperationTypeNode.MUTATION) {
    if (client.isReadOnly) throw needsPost;
    await chargeMutations(gateway.rateLimit, visit.client, graph.supergraph.apiSchema, admitted);
  }
  if (onOperation) await requireApproval(onOperation, seen, visit);
  const hooked = resultHooks(hooks, { operation: seen, visit, scope });
  const tally = newTally();
  if (uploads) tally.uploads = uploads;
  const used = { schema: graph.supergraph.apiSchema, admitted, headers: visit.headers };
  gateway.logUnlisted?.(query, used);
  const hold = (): Disposable | undefined => gateway.usage?.hold(used);

  if (kind === OperationTypeNode.SUBSCRIPTION) {
    const binding = bind(graph, admitted);
    const asked = resumption.parse(given.extensions);
    const subscription = binding && {
      scope,
      request,
      binding,
      lastEventId: asked.lastEventId || undefined,
      sinceMs: asked.sinceMs ?? 0,
    };
    const run = (gone: AbortSignal): AsyncIterable<Payload> =>
      each(
        subscription ? receiveEvents(gateway, subscription, { client: visit.client, gone, drop }) : [],
        hold,
        hooked,
      );
    return { gives: 'events', kind, tally, run };
  }

  const trace = client.isTraced ? startTrace() : undefined;
  const inPlace = <Result>(task: () => Promise<Result>): Promise<Result> =>
    gateway.shedLoad(scope, visit.client, task);
  const finish = (payload: Payload): Payload =>
    payload.hasNext
      ? payload
      : { ...payload, extensions: trace ? { ...tally.extensions, trace: trace.report() } : tally.extensions };

  if (response.deferred.length > 0) {
    const produce = (send: (payload: Payload) => void, gone: AbortSignal): Promise<void> =>
      inPlace(() =>
        graph.executor.executeInParts(admitted, { scope, visit, gone, tally, trace }, (payload) =>
          send(finish(payload)),
        ),
      );
    return { gives: 'parts', kind, tally, run: (gone) => each(receiveParts(produce, gone), hold, hooked) };
  }
  async function present({ data, errors }: ExecutionResult): Promise<FormattedExecutionResult> {
    uploads?.throwIfRefused();
    gateway.usage?.count(used, () => data);
    const result = finish({ errors: errors?.map((error) => presentError(error, scope)), data });
    return hooked ? hooked(result) : result;
  }
  async function asJson(executed: ExecutionResult): Promise<JsonResult> {
    const result = await present(executed);
    return { text: await toJson(result, tally.completedBytes), errors: result.errors?.length ?? 0 };
  }
  const execute = (
    gone: AbortSignal,
    isKnownAfter?: ExecutionContext['isKnownAfter'],
  ): Promise<ExecutionResult> =>
    graph.executor.execute(admitted, { scope, visit, gone, tally, trace, isKnownAfter });

  async function executeAsJson(gone: AbortSignal): Promise<JsonResult> {
    const cache = kind === OperationTypeNode.QUERY && !trace && !hooked ? gateway.cache : undefined;
    if (!cache) return asJson(await execute(gone));
    const context = { scope, visit, gone, tally };
    const result = await answerCached(
      { cache, graph, admitted, context },
      (isKnownAfter) => execute(gone, isKnownAfter),
      asJson,
    );
    if (result.isHit) gateway.usage?.count(used, () => JSON.parse(result.text).data);
    return result;
  }
  return {
    gives: 'result',
    kind,
    tally,
    graph,
    query,
    document,
    run: (gone) => inPlace(() => execute(gone).then(present)),
    runAsJson: (gone) => inPlace(() => executeAsJson(gone)),
  };
}

/** For a transport that can carry any number of results. */
export async function* resultsOf(operation: Operation, gone: AbortSignal): AsyncGenerator<Payload> {
  if (operation.gives === 'result') yield await operation.run(gone);
  else yield* operation.run(gone);
}
