import type { RequestScope } from '@orrery/runtime';

/** What one operation has used and learned so far, over all its subgraph calls. */
export interface Tally {
  /** The bytes that subgraphs have sent. */
  bytes: number;
  /** The seconds for which every subgraph allows a shared cache to keep its answer. */
  maxAge: number | undefined;
  /** The subgraphs that ran out of time: the operation does not wait for one twice. */
  timedOut?: Set<string>;
}

export const newTally = (): Tally => ({ bytes: 0, maxAge: undefined });

export interface CallContext {
  readonly scope: RequestScope;
  /** Sent to every subgraph. */
  readonly headers: Readonly<Record<string, string>>;
  /** Aborted when the client has gone. */
  readonly gone: AbortSignal;
  readonly tally: Tally;
}

/** The only headers that reach a subgraph. An anonymous caller's have no Authorization at all. */
export function forwardedHeaders(
  scope: RequestScope,
  { authorization, address }: { authorization: string | undefined; address: string },
): Record<string, string> {
  return {
    'content-type': 'application/json',
    'accept-language': scope.language,
    'x-request-id': scope.id,
    'x-forwarded-for': address,
    ...scope.traceContext,
    ...(authorization && { authorization }),
  };
}
