import { ApiError } from '@orrery/runtime';
import { LRUCache } from 'lru-cache';
import type { GatewaySettings } from '../config/settings.ts';
import type { QueryPlan, Task } from './protocol.ts';

/** Who a task is done for. Undefined for planning ahead, which waits for every client. */
export type Asker = string | undefined;

export interface Job extends PromiseWithResolvers<QueryPlan> {
  readonly graph: { readonly sdl: string };
  readonly task: Task;
  asker: Asker;
  /** About the bytes that its request holds while it waits. */
  readonly weight: number;
  readonly queuedAt: number;
  interruptions: number;
}

const shortTurnMs = 250;

/** A job that has been interrupted gets two longer turns, so that a slow one can end among many quick ones. */
const turnsMs = [shortTurnMs, 1000, 2000];

/** How long a job runs before it gives way to a new one. */
export function turnMs({ asker, interruptions }: Job): number {
  return asker === undefined ? 0 : (turnsMs[interruptions] ?? shortTurnMs);
}

function tryLater(status: number): ApiError {
  const wording = {
    en: 'Too many new operations are waiting for a query plan. Try again shortly.',
    fr: 'Trop de nouvelles opérations attendent un plan de requête. Réessayez dans un instant.',
  };
  return new ApiError('RATE_LIMITED', wording, {
    details: { retryAfter: 1 },
    http: { status, headers: { 'retry-after': '1' } },
  });
}

export const hadItsShare = tryLater(429);
const overloaded = tryLater(503);

/** One client may have half. */
const queueBytes = 96 * 1024 * 1024;
const longestWaitMs = 60_000;
const mostRefusals = 3;

interface Account {
  ms: number;
  /** How many of its operations have passed a limit on planning. */
  refusals: number;
}

/** The jobs that wait for the planner. The client that has had the least of it within a minute goes first. */
export class PlannerQueue {
  readonly #waiting = new Set<Job>();
  readonly #accounts = new LRUCache<string, Account>({ max: 10_000, ttl: 60_000 });
  readonly #limitsClients: boolean;

  constructor(settings: GatewaySettings) {
    this.#limitsClients = settings.ORRERY_RATE_LIMIT !== 'off';
  }

  accountOf(asker: Asker): Account {
    if (asker === undefined) return { ms: Infinity, refusals: 0 };
    const account = this.#accounts.get(asker) ?? { ms: 0, refusals: 0 };
    if (!this.#accounts.has(asker)) this.#accounts.set(asker, account);
    return account;
  }

  /** Whether its client has passed a limit so often that it gets one turn, and no more. */
  isRationed({ asker }: Job): boolean {
    return this.#limitsClients && this.accountOf(asker).refusals >= mostRefusals;
  }

  /** The job is rejected at once if there is no room for it. */
  add(given: Pick<Job, 'graph' | 'task' | 'asker' | 'weight'>): Job {
    const job = {
      ...given,
      ...Promise.withResolvers<QueryPlan>(),
      queuedAt: performance.now(),
      interruptions: 0,
    };
    let [all, own] = [0, 0];
    for (const { asker, weight } of this.#waiting) {
      all += weight;
      if (asker === job.asker) own += weight;
    }
    if (this.#limitsClients && own > queueBytes / 2) job.reject(hadItsShare);
    else if (all > queueBytes) job.reject(overloaded);
    else this.#waiting.add(job);
    return job;
  }

  /** For a job that was interrupted. Planning ahead is not worth a second try. */
  putBack(job: Job): void {
    job.interruptions++;
    if (job.asker === undefined) job.reject(overloaded);
    else this.#waiting.add(job);
  }

  reject(isMeant: (job: Job) => boolean, error: unknown): void {
    for (const job of this.#waiting) if (isMeant(job) && this.#waiting.delete(job)) job.reject(error);
  }

  hasFor(graph: Job['graph']): boolean {
    return this.#waiting.values().some((job) => job.graph === graph);
  }

  hasClients(): boolean {
    return this.#waiting.values().some(({ asker }) => asker !== undefined);
  }

  /** Among one client's jobs, those that have not yet proved slow come first. */
  take(graph: Job['graph']): Job | undefined {
    const tooOld = performance.now() - longestWaitMs;
    this.reject(({ queuedAt }) => queuedAt < tooOld, overloaded);
    let next: { job: Job; ms: number } | undefined;
    for (const job of this.#waiting) {
      const { ms } = this.accountOf(job.asker);
      const isAhead = !next || ms < next.ms || (ms === next.ms && job.interruptions < next.job.interruptions);
      if (job.graph === graph && isAhead) next = { job, ms };
    }
    if (next) this.#waiting.delete(next.job);
    return next?.job;
  }

  /** Whether a new job waits that would go before this one, were it put back now. */
  hasOneAhead(running: Job, elapsedMs: number): boolean {
    const used = this.accountOf(running.asker).ms + elapsedMs;
    return this.#waiting
      .values()
      .some(
        ({ graph, asker, interruptions }) =>
          graph === running.graph && interruptions === 0 && this.accountOf(asker).ms < used,
      );
  }
}
