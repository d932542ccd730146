import {
  ApiError,
  limitExceeded,
  originalOf,
  parseQuery,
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
  OperationTypeNode,
  type DocumentNode,
  type ExecutionResult,
  type FormattedExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import type { OpenService } from '../server/open-service.ts';
import { followEvents } from './follow-events.ts';
import { nothingToShow, type FollowEvents, type Notice } from './on-event.ts';

function readSubscription(
  schema: GraphQLSchema,
  query: string,
  operationName: string | null | undefined,
): DocumentNode {
  const document = parseQuery(query);
  requireValid(schema, document);
  if (getOperationAST(document, operationName)?.operation === OperationTypeNode.SUBSCRIPTION) return document;
  throw new ApiError('BAD_REQUEST', {
    en: 'A subgraph takes only subscriptions over a socket.',
    fr: 'Un sous-graphe n’accepte que les abonnements sur un socket.',
  });
}

const isOutage = (error: unknown): boolean =>
  error instanceof ApiError && error.code === 'SUBGRAPH_UNAVAILABLE';

/** Runs the subscriptions of one socket. Each result has its place in the event log as `extensions.eventId`. */
export function operateSubscriptions(
  { schema, tail, createContext, settings }: OpenService,
  connection: Connection,
): Operate {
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
    const follow: FollowEvents = (filter) => followEvents(tail, filter, start, signal);
    const contextValue = { ...(await createContext(connection)), followEvents: follow };
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion
    const notices = (await createSourceEventStream({ ...args, contextValue })) as
      | AsyncIterable<Notice>
      | ExecutionResult;
    if (!(Symbol.asyncIterator in notices)) {
      throw new AggregateError(
        (notices.errors ?? []).map((error) => (error.path ? error : withCode('BAD_USER_INPUT', error))),
      );
    }

    for await (const notice of notices) {
      signal.throwIfAborted();
      const result =
        notice.id === undefined
          ? undefined
          : await execute({ ...args, rootValue: notice, contextValue: await createContext(connection) });
      const causes = result?.errors?.map(originalOf) ?? [];
      // The stream ends before this event, and the gateway resumes it there when the database is back.
      if (causes.some(isOutage)) throw causes.find(isOutage);
      const eventId = { extensions: { eventId: notice.eventId } };
      if (result && !causes.includes(nothingToShow)) {
        yield { ...present(result), ...eventId };
      } else if (asked.checkpoints) {
        yield eventId;
      }
    }
  };
}
