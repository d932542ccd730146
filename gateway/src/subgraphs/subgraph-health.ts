import { setTimeout as sleep } from 'node:timers/promises';
import { createCircuitBreaker, type BreakerOptions } from './circuit-breaker.ts';

export interface SubgraphHealth {
  readonly isBreakerOpen: () => boolean;
  /** Whether a call may go out. While the subgraph is being asked if it is up, this waits a moment for the answer. */
  admit(): boolean | Promise<boolean>;
  /** `answeredInMs` is how long the call took, unless it ran out of time. */
  record(succeeded: boolean, answeredInMs?: number): void;
}

/** The subgraph gets this long to show that it is up, and twice what its last answer took. */
const verdictMs = 250;

/**
 * A breaker that no caller can open. Failed calls may all be one client's slow or poisonous operations, so before
 * it opens, the subgraph gets a request of the gateway's own, and only failing that too makes it an outage.
 */
export function createSubgraphHealth(options: BreakerOptions, isUp: () => Promise<boolean>): SubgraphHealth {
  const breaker = createCircuitBreaker(options);
  let verdict: Promise<void> | undefined;

  let lastAnswerMs = 0;
  let asking: Promise<boolean> | undefined;

  /** An answer closes the breaker, even a late one. */
  function ask(): Promise<boolean> {
    asking ??= isUp().then((answered) => {
      asking = undefined;
      if (answered) breaker.record(true);
      return answered;
    });
    return asking;
  }

  async function check(): Promise<void> {
    if (!(await Promise.race([ask(), sleep(verdictMs + 2 * lastAnswerMs, false, { ref: false })])))
      breaker.record(false);
    verdict = undefined;
  }

  return {
    isBreakerOpen: breaker.isOpen,
    admit: () => (verdict ? verdict.then(() => breaker.admit()) : breaker.admit()),
    record(succeeded, answeredInMs = lastAnswerMs): void {
      lastAnswerMs = answeredInMs;
      // Or one client's bad calls could take every trial, and keep it open after the outage.
      if (!succeeded && breaker.isOpen()) void ask();
      if (succeeded || !breaker.isAboutToOpen()) breaker.record(succeeded);
      else verdict ??= check();
    },
  };
}
