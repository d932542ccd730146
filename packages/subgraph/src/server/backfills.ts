import { setTimeout as sleep } from 'node:timers/promises';
import type { Job, Log } from '@orrery/runtime';
import type { Kysely } from 'kysely';
import { batchRunner, type Batch } from '../batches.ts';

/** Enough for most databases. A larger one is served meanwhile, and finished in the background. */
const headStartMs = 10_000;

export async function backfillAtStart<Tables>(
  db: Kysely<Tables>,
  backfills: readonly Batch<Tables>[],
): Promise<void> {
  const deadline = performance.now() + headStartMs;
  for (const backfill of backfills) {
    const run = batchRunner(db);
    while (performance.now() < deadline && (await run(backfill)) > 0);
  }
}

/** It never ends, since the previous version writes during a deploy, and plain SQL at any time. */
export function backfillJob<Tables>(db: Kysely<Tables>, backfills: readonly Batch<Tables>[], log: Log): Job {
  return {
    name: 'backfills',
    everyMs: 2000,
    canWait: true,
    async run(signal): Promise<void> {
      let rows = 0;
      for (const backfill of backfills) {
        const run = batchRunner(db);
        for (let count = await run(backfill); count > 0; count = await run(backfill)) {
          if (rows === 0) log.info('bringing stored rows up to date');
          rows += count;
          // Requests share the database and this process.
          await sleep(25, undefined, { signal });
        }
      }
      if (rows > 0) log.info({ rows }, 'stored rows are up to date');
    },
  };
}
