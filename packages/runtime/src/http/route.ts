import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { ApiError } from '../errors/api-error.ts';
import { presentError } from '../errors/present-error.ts';
import type { RequestScope } from '../logging/request-scope.ts';

export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly scope: RequestScope;
  /** The query string, without its `?`. */
  readonly search: string;
  /** Aborted when the server stops accepting connections: a long-lived response ends on it. */
  readonly closing: AbortSignal;
}

/** Answers a request, or throws an `ApiError` to refuse it. */
export type Route = (exchange: Exchange) => void | Promise<void>;

/** Takes over the connection of a request that asks for a WebSocket. */
export type Upgrade = (
  handshake: Pick<Exchange, 'request' | 'scope' | 'closing'> & {
    readonly socket: Duplex;
    readonly head: Buffer;
  },
) => Promise<void>;

/** Routes by exact path. */
export type Routes = Readonly<Record<string, Route>>;

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.statusCode = status;
  response.setHeader('content-type', 'application/json; charset=utf-8');
  response.setHeader('cache-control', 'no-store');
  response.end(JSON.stringify(body));
}

export function sendError({ response, scope }: Exchange, error: unknown): void {
  const body = { errors: [presentError(error, scope)] };
  if (response.headersSent) {
    response.destroy();
    return;
  }
  const http = error instanceof ApiError ? error.options.http : undefined;
  for (const [name, value] of Object.entries(http?.headers ?? {})) response.setHeader(name, value);
  sendJson(response, http?.status ?? 500, body);
}
