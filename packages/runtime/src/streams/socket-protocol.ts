import type { IncomingMessage } from 'node:http';
import { GraphQLSchema, parse } from 'graphql';
import { makeServer, type JSONMessageReviver, type Server } from 'graphql-ws';
import { ApiError } from '../errors/api-error.ts';
import { presentErrors } from '../errors/present-error.ts';
import type { RequestScope } from '../logging/request-scope.ts';
import type { WatchToken } from '../tokens/verify-token.ts';
import { tokenExpired, whenTokenEnds, type Operate, type StreamRequest } from './operation-stream.ts';

export interface Connection {
  readonly request: IncomingMessage;
  readonly scope: RequestScope;
  /** From `connectionParams.authorization`, else from the header. */
  readonly authorization: string | undefined;
  /** Cuts off a client that does not keep up. */
  readonly drop: () => void;
  /** Until this is disposed, a server that is stopping leaves the socket open. */
  readonly hold: () => Disposable;
}

/** The state of one socket. */
export interface Session extends Omit<Connection, 'authorization'> {
  readonly streams: Set<AbortController>;
  close(code: number, reason: string): void;
  operate?: Operate;
  /** Disposed of when the socket closes. */
  readonly held: DisposableStack;
}

/** graphql-ws is used for the protocol alone. To it every operation is this subscription, whose stream is ours. */
const standIn = { schema: new GraphQLSchema({}), document: parse('subscription { stream }') };

/** Time for the streams' last errors to leave before their socket closes. */
const lastWordsMs = 100;

function authorizationOf(
  parameters: Readonly<Record<string, unknown>> | undefined,
  { headers }: IncomingMessage,
): unknown {
  return parameters?.authorization ?? parameters?.Authorization ?? headers.authorization;
}

/** A generator that is waiting does not see `return` until its next result. A quiet stream needs the signal. */
function startStream({ operate, streams }: Session, request: StreamRequest): AsyncIterableIterator<object> {
  const stop = new AbortController();
  if (!operate) throw new Error('An operation arrived before the connection was acknowledged');
  const results = operate(request, stop.signal);
  const done = { done: true, value: undefined } as const;
  streams.add(stop);
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      try {
        const step = await results.next();
        if (step.done) streams.delete(stop);
        return step;
      } catch (error) {
        streams.delete(stop);
        if (stop.signal.reason === tokenExpired) throw tokenExpired;
        if (stop.signal.aborted) return done;
        throw error;
      }
    },
    async return() {
      stop.abort();
      await results.return(undefined).catch(() => undefined);
      streams.delete(stop);
      return done;
    },
  };
}

export interface ProtocolOptions {
  /** Throws an `ApiError` to refuse the connection. */
  readonly open: (connection: Connection) => Promise<Operate>;
  readonly watchToken: WatchToken | undefined;
  /** Gives a connection's `authorization`, if it may be elsewhere or have another scheme. */
  readonly findToken?: (request: IncomingMessage, given: string | undefined) => string | undefined;
  readonly reviver?: JSONMessageReviver;
}

/** `graphql-transport-ws`, over operations that the caller parses, checks and runs. */
export function socketProtocol({ open, watchToken, findToken, reviver }: ProtocolOptions): Server<Session> {
  return makeServer<Record<string, unknown>, Session>({
    jsonMessageReviver: reviver,
    async onConnect({ connectionParams, extra: session }): Promise<boolean> {
      const given = authorizationOf(connectionParams, session.request) || undefined;
      // It is sent on as a header, so it has to be fit for one.
      if (given !== undefined && (typeof given !== 'string' || !/^[\t -~]{1,8192}$/.test(given))) {
        session.close(4400, 'authorization must be text that fits in a header');
        return false;
      }
      const authorization = findToken ? findToken(session.request, given) : given;
      const watching = await whenTokenEnds(authorization, watchToken, () => {
        for (const stream of session.streams) stream.abort(tokenExpired);
        setTimeout(() => session.close(4403, 'Token expired'), lastWordsMs);
      });
      if (session.held.disposed) watching[Symbol.dispose]();
      else session.held.use(watching);
      try {
        session.operate = await open({ ...session, authorization });
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        // graphql-ws's clients connect again after either code, and may then have a new token.
        session.close(error.code === 'UNAUTHENTICATED' ? 4403 : 1013, error.code);
      }
      return !!session.operate;
    },
    onSubscribe: () => ({ ...standIn }),
    subscribe: () => ({}),
    onOperation: ({ extra: session }, _, request) => startStream(session, request),
    onNext: (_, __, ___, ____, result) => result,
    onError: ({ extra: { scope } }, _, __, [error]) => presentErrors(error?.originalError, scope),
  });
}
