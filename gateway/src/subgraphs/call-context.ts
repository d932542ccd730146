import type { RequestScope } from '@orrery/runtime';
import type { Visit } from '../config/types.ts';
import type { DataObject } from './subgraph-answer.ts';
import type { Uploads } from './uploads.ts';

/** What an entry of the cache was made from. */
export interface Basis {
  readonly tags: readonly number[];
  /** The number of the last revalidation that it is known to have outlived. */
  revalidated: number;
  /** When the oldest part of it came. */
  readonly storedAt: number;
}

export interface Hit {
  readonly subgraph: string;
  /** What the entries hold against. A reload that moves the subgraph replaces it. */
  readonly changes: object;
  readonly entries: readonly Basis[];
  /** Whether one of them depends on a signed-in caller. */
  readonly isPersonal: boolean;
  /** False for the part of a call that was cached already, and for what another subgraph has asked of this one. */
  readonly isCall: boolean;
}

/** What one operation has used and learned so far, over all its subgraph calls. */
export interface Tally {
  /** The bytes that subgraphs have sent. */
  bytes: number;
  /** About the bytes of the response, once it is complete. */
  completedBytes: number;
  /** The seconds for which every subgraph allows a shared cache to keep its answer. */
  maxAge: number | undefined;
  /** The subgraphs that ran out of time: the operation does not wait for one twice. */
  timedOut?: Set<string>;
  /** The headers and the extensions that the configuration passes on to the client. */
  headers?: [string, string][];
  extensions?: DataObject | undefined;
  /** The operation has to see every write that committed before this. It is unset after each of its own. */
  since: number | undefined;
  /** By subgraph, the time that the cache has waited for it in vain, which its calls no longer have. */
  lostMs?: Map<string, number>;
  /** Who else would have got the same answers. A list stands for signed-in callers who agree in those traits. */
  audience: 'anyone' | 'anonymous' | 'nobody' | readonly string[];
  /** The token that the last mutation gave to a caller who had none. */
  signedInAs?: string | undefined;
  /** Undefined if, as GraphQL has it, a mutation runs whatever became of the one before. */
  mutations?: 'stop at a failure' | 'stopped';
  /** The files of a multipart request. */
  uploads?: Uploads | undefined;
  /** Whether its hits are compared with new answers. Undefined until it has one. */
  isVerified?: boolean;
  /** The entries that its calls were answered from, or have made. Undefined once a call has none. */
  hits: Hit[] | undefined;
}

export const newTally = (): Tally => ({
  bytes: 0,
  completedBytes: 0,
  maxAge: undefined,
  since: undefined,
  audience: 'anyone',
  hits: [],
});

/** Who a call is made for. */
export interface Origin {
  readonly scope: RequestScope;
  readonly visit: Visit;
}

export interface CallContext extends Origin {
  /** Aborted when the client has gone. */
  readonly gone: AbortSignal;
  readonly tally: Tally;
  /** Whether others wait to hear if its answers are for anyone. */
  readonly isForMany?: boolean;
}
