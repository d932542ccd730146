import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { graphql, parse, type GraphQLSchema } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { startHttpServer, type TestServer } from './http-server.ts';

export interface ReceivedCall {
  readonly query: string;
  readonly variables?: Record<string, unknown>;
  readonly headers: IncomingHttpHeaders;
  /** Whether the caller hung up before the answer. */
  wasCancelled: boolean;
}

/** A third party's subgraph, on plain `@apollo/subgraph`, that a test can make misbehave. */
export interface PlainSubgraph extends TestServer {
  readonly url: string;
  readonly sdl: string;
  readonly schema: GraphQLSchema;
  readonly calls: ReceivedCall[];
  /** Its `graphql-ws` connections. */
  socketCount(this: void): number;
  cutSockets(this: void): void;
  /** While set, it answers in the subgraph's place. It can call `proceed` for the real answer. */
  misbehave: ((response: ServerResponse, proceed: () => Promise<unknown>) => unknown) | undefined;
}

export async function startPlainSubgraph(
  sdl: string,
  resolvers: object,
  port?: number,
): Promise<PlainSubgraph> {
  const schema = buildSubgraphSchema([{ typeDefs: parse(sdl), resolvers: { ...resolvers } }]);
  const state: Pick<PlainSubgraph, 'calls' | 'misbehave'> = { calls: [], misbehave: undefined };

  const server = await startHttpServer(async (request, response) => {
    const { headers } = request;
    const call: ReceivedCall = { ...JSON.parse(await text(request)), headers, wasCancelled: false };
    state.calls.push(call);
    response.once('close', () => (call.wasCancelled = !response.writableEnded));
    const proceed = async (): Promise<unknown> => {
      const result = await graphql({
        schema,
        source: call.query,
        variableValues: call.variables,
        contextValue: { headers },
      });
      return response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
    };
    await (state.misbehave ? state.misbehave(response, proceed) : proceed());
  }, port);
  const sockets = new WebSocketServer({ server: server.server });
  useServer(
    {
      schema,
      context: ({ connectionParams }, _, { extensions }) => ({ headers: connectionParams, extensions }),
    },
    sockets,
  );
  const cutSockets = (): void => sockets.clients.forEach((socket) => socket.terminate());
  return Object.assign(state, server, {
    url: `${server.origin}/graphql`,
    sdl,
    schema,
    cutSockets,
    socketCount: () => sockets.clients.size,
    [Symbol.asyncDispose](): PromiseLike<void> {
      cutSockets();
      return server[Symbol.asyncDispose]();
    },
  });
}

/** The first lines of a Federation 2 schema that imports these directives. */
export function federation(...directives: string[]): string {
  return `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ${JSON.stringify(directives)})\n`;
}
