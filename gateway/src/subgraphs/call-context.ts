import type { RequestScope } from '@orrery/runtime';
import type { Visit } from '../config/types.ts';
import type { DataObject } from './subgraph-answer.ts';

/** What one operation has used and learned so far, over all its subgraph calls. */
export interface Tally {
  /** The bytes that subgraphs have sent. */
  bytes: number;
  /** The seconds for which every subgraph allows a shared cache to keep its answer. */
  maxAge: number | undefined;
  /** The subgraphs that ran out of time: the operation does not wait for one twice. */
  timedOut?: Set<string>;
  /** The headers and the extensions that the configuration passes on to the client. */
  headers?: [string, string][];
  extensions?: DataObject | undefined;
}

export const newTally = (): Tally => ({ bytes: 0, maxAge: undefined });

/** Who a call is made for. */
export interface Origin {
  readonly scope: RequestScope;
  readonly visit: Visit;
}

export interface CallContext extends Origin {
  /** Aborted when the client has gone. */
  readonly gone: AbortSignal;
  readonly tally: Tally;
}
