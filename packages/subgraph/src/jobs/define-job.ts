import type { Job } from '@orrery/runtime';
import type { QueryExecutorProvider } from 'kysely';
import type { z } from 'zod';

export interface JobOptions {
  /** How often it is retried before it is dead. Default: 10. */
  readonly retries?: number;
  /** About the pause before the first retry. Each doubles it, up to an hour. Default: 5. */
  readonly retryDelayS?: number;
  /** Past this an attempt has failed, and its signal is aborted. Default: 900. */
  readonly timeoutS?: number;
}

/** One attempt at a job. */
export interface JobAttempt {
  /** The same at each attempt, so it can be an idempotency key. */
  readonly id: string;
  /** From 1. */
  readonly attempt: number;
  readonly signal: AbortSignal;
}

/** It runs once at each of its times, on one replica. */
export interface CronJob extends JobOptions {
  readonly name: string;
  /** Five fields, or six with the seconds first. */
  readonly cron: string;
  /** Such as `Europe/Oslo`. Default: UTC. */
  readonly timeZone?: string;
  run(signal: AbortSignal): Promise<unknown>;
}

export interface JobWorker extends JobOptions {
  readonly name: string;
  readonly concurrency?: number;
  handle(payload: unknown, attempt: JobAttempt): Promise<unknown>;
}

/** A kind of job that a write can enqueue. */
export interface QueuedJob<Payload extends z.ZodType> {
  readonly name: string;
  readonly payload: Payload;
  /** For the service's `jobs`. A job runs at least once, so `run` should be idempotent. */
  worker(run: (payload: z.output<Payload>, attempt: JobAttempt) => Promise<unknown>): JobWorker;
}

/** What a service's `jobs` lists: work for every replica, on a schedule, or from the queue. */
export type BackgroundJob = Job | CronJob | JobWorker;

/** Stores a job, which is there only if the transaction commits. Gives its id. */
export type Enqueue = <Payload extends z.ZodType>(
  transaction: QueryExecutorProvider,
  job: QueuedJob<Payload>,
  payload: z.input<Payload>,
  options?: { readonly delayS?: number },
) => Promise<string>;

/** Drops an enqueued job that is no longer needed. */
export type Dequeue = (job: { readonly name: string }, id: string) => Promise<void>;

/** `payload` is the zod schema of the JSON that each job has. `concurrency` is how many one replica runs at a time, by default 1. */
export function defineJob<Payload extends z.ZodType>(
  name: string,
  payload: Payload,
  options: JobOptions & { readonly concurrency?: number } = {},
): QueuedJob<Payload> {
  return {
    name,
    payload,
    worker: (run) => ({
      ...options,
      name,
      handle: async (given, attempt) => run(payload.parse(given), attempt),
    }),
  };
}
