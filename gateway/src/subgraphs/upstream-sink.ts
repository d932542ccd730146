import type { ApiError, StreamRequest } from '@orrery/runtime';
import type { Headers } from './request-headers.ts';
import type { SubgraphError } from './subgraph-answer.ts';

/** Why a subscription at a subgraph has stopped. */
export type UpstreamFailure =
  | { readonly kind: 'errors'; readonly errors: readonly SubgraphError[] }
  | { readonly kind: 'refused'; readonly error: ApiError }
  /** The subgraph is there, and has ended it for a fault. It may well do so again. */
  | { readonly kind: 'rejected'; readonly cause: Error }
  /** As at a restart. */
  | { readonly kind: 'lost' };

export interface UpstreamSink {
  connected(): void;
  next(result: unknown): void;
  fail(failure: UpstreamFailure): void;
  complete(): void;
}

/** Subscribes at a subgraph, and gives the function that unsubscribes. The sink hears nothing after that. */
export type SubscribeUpstream = (
  request: StreamRequest,
  sender: { readonly headers: Headers; readonly isAlone: boolean },
  sink: UpstreamSink,
) => () => void;
