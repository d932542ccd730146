import {
  ApiError,
  limitExceeded,
  originalOf,
  readingSyntax,
  presentError,
  requireValid,
  resumption,
  withCode,
  type Connection,
  type Operate,
} from '@orrery/runtime';
import {
  createSourceEventStream,
  execute,
  getOperationAST,
  parse,
  OperationTypeNode,
  type DocumentNode,
  type ExecutionResult,
  type FormattedExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import { followEvents } from '../subscriptions/follow-events.ts';
import { isNotice, nothingToShow, type FollowEvents } from '../subscriptions/on-event.ts';
import type { OpenService } from './open-service.ts';
import type { Origin } from './request-context.ts';

function readSubscription(
  schema: GraphQLSchema,
  query: string,
  operationName: string | null | undefined,
): DocumentNode {
  const document = readingSyntax(() => parse(query));
  requireValid(schema, document);
  if (getOperationAST(document, operationName)?.operation === OperationTypeNode.SUBSCRIPTION) return document;
  throw new ApiError('BAD_REQUEST', {
    en: 'A subgraph takes only subscriptions over a socket.',
    fr: 'Un sous-graphe n’accepte que les abonnements sur un socket.',
  });
}

const isOutage = (error: unknown): boolean =>
  error instanceof ApiError && error.code === 'SUBGRAPH_UNAVAILABLE';

/** Runs the subscriptions of one socket. A result from the event log has its place there as `extensions.eventId`. */
export function operateSubscriptions(
  { schema, tail, createContext, settings, cache }: OpenService,
  connection: Connection,
): Operate {
  // On a server that lags, an event's entity would seem gone, and the event be left out.
  const origin = (): Origin => ({ ...connection, needsPrimary: true });

  /** A message past the limit would close the gateway's socket, for all its streams and at every resumption. */
  function present({ data, errors }: ExecutionResult): FormattedExecutionResult {
    const presented = { data, errors: errors?.map((error) => presentError(error, connection.scope)) };
    const bytes = Buffer.byteLength(JSON.stringify(presented));
    const maxBytes = settings.ORRERY_MAX_RESPONSE_BYTES;
    if (bytes <= maxBytes) return presented;
    return {
      data: null,
      errors: [presentError(limitExceeded('responseBytes', maxBytes, bytes), connection.scope)],
    };
  }

  return async function* ({ query, operationName, variables, extensions }, signal) {
    const asked = resumption.parse(extensions);
    const start = { ...asked, startedAt: performance.now() - (asked.sinceMs ?? 0) };
    const args = {
      schema,
      document: readSubscription(schema, query, operationName),
      operationName,
      variableValues: variables,
    };
    const follow: FollowEvents | undefined = tail && ((filter) => followEvents(tail, filter, start, signal));
    const watcher = asked.sharing ? cache : undefined;
    const opening = watcher?.watch();
    const contextValue = Object.assign(await createContext(origin(), opening), { followEvents: follow });
    const source = await createSourceEventStream({ ...args, contextValue });
    if (!(Symbol.asyncIterator in source)) {
      throw new AggregateError(
        (source.errors ?? []).map((error) => (error.path ? error : withCode('BAD_USER_INPUT', error))),
      );
    }

    const payloads = source[Symbol.asyncIterator]();
    // A source of the service's own may be waiting for its next event, and would otherwise never be let go of.
    signal.addEventListener('abort', () => void payloads.return?.().catch(() => {}));
    for await (const payload of { [Symbol.asyncIterator]: () => payloads }) {
      signal.throwIfAborted();
      const notice = isNotice(payload) ? payload : undefined;
      const reads = watcher?.watch();
      const run = async (): Promise<ExecutionResult> => {
        const given = { ...args, rootValue: payload, contextValue: await createContext(origin(), reads) };
        return reads ? reads.during(() => execute(given)) : execute(given);
      };
      const result = notice && notice.id === undefined ? undefined : await run();
      const causes = result?.errors?.map(originalOf) ?? [];
      // The stream ends before this event, and the gateway resumes it there when the database is back.
      if (causes.some(isOutage)) throw causes.find(isOutage);
      const isShared =
        causes.every((cause) => cause === nothingToShow) &&
        [opening, reads].every((each) => each && watcher?.isForAnyone(each, args.document));
      const eventId = notice && { extensions: { eventId: notice.eventId, shared: isShared || undefined } };
      if (result && !causes.includes(nothingToShow)) {
        yield { ...present(result), ...eventId };
      } else if (eventId && asked.checkpoints) {
        yield eventId;
      }
    }
  };
}
