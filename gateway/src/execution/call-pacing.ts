import { createFairQueue, timeSlicer } from '@orrery/runtime';

/** Paces the calls of one run of a large plan, which could otherwise all start in one turn of the event loop. */
export interface CallPacing {
  /** Await it until it gives nothing, since all who wait go on together. */
  readonly pause: () => Promise<void> | undefined;
  /** A call holds this while it is under way. */
  take(subgraph: string, objects: number): Promise<Disposable | undefined>;
}

/** A plan with no more calls than this needs no pacing. */
export const fewCalls = 8;

/** Each takes a socket. */
const callsAtOnce = 64;

/** A subgraph gets calls for this many objects one at a time. */
const manyObjects = 1000;

export function callPacing(): CallPacing {
  const places = createFairQueue(callsAtOnce);
  return {
    pause: timeSlicer(),
    take: (subgraph, objects) => places.take(objects >= manyObjects ? [[subgraph, 1]] : []),
  };
}
