import { LRUCache } from 'lru-cache';
import type { Asker, Job } from '../planning/planner-queue.ts';
import type { QueryPlan, Task } from '../planning/protocol.ts';
import type { GraphPlanner } from '../planning/remote-planner.ts';
import { limitOf } from './report-limits.ts';

export type AskPlanner = (task: Task, weight: number) => Promise<QueryPlan>;

/** Does the work for a key once for all who ask meanwhile. */
export type CoalescedPlanning<Result> = (
  key: string,
  asker: Asker,
  work: (ask: AskPlanner) => Promise<Result>,
) => Promise<Result>;

/** A busy machine can make an ordinary operation pass the deadline, so it is not for good. */
const rememberedMs = 600_000;

/** It remembers the keys whose work has passed a limit of the planner, and refuses them at once. */
export function coalescePlanning<Result>(planner: GraphPlanner): CoalescedPlanning<Result> {
  const pending = new Map<string, { result: Promise<Result>; asked: { job?: Job } }>();
  const refusals = new LRUCache<string, Error>({ max: 10_000, ttl: rememberedMs });

  return (key, asker, work) => {
    const refusal = refusals.get(key);
    if (refusal) return Promise.reject(refusal);
    const underWay = pending.get(key);
    if (underWay) {
      // What was being planned ahead now has a client waiting.
      if (underWay.asked.job) underWay.asked.job.asker ??= asker;
      return underWay.result;
    }
    const asked: { job?: Job } = {};
    const result = work((task, weight) => (asked.job = planner.ask(task, asker, weight)).promise)
      .catch((error: unknown) => {
        if (error instanceof Error && limitOf(error)?.startsWith('planning')) refusals.set(key, error);
        throw error;
      })
      .finally(() => pending.delete(key));
    pending.set(key, { result, asked });
    return result;
  };
}
