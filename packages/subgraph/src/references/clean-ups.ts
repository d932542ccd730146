import type { Kysely } from 'kysely';
import { batchRunner } from '../batches.ts';
import type { Reference } from './reference.ts';
import { leaveTombstone, lockId, unfinishedDeletions, type Deletion } from './tombstones.ts';

export interface CleanUps {
  /** Leaves the tombstone, and does the first batch. */
  begin(id: string, deletedAt?: string): Promise<void>;
  /** Goes on for a moment with those that were begun, a batch of each in turn. Gives whether all are done. */
  resume(signal: AbortSignal): Promise<boolean>;
}

/** After this long, new deletions get their turn. So one of 100,000 rows holds up no other. */
const stintMs = 250;

export function cleanUpsOf<Tables>(reference: Reference<Tables>, db: Kysely<Tables>): CleanUps {
  const { entity } = reference;
  const run = batchRunner(db);

  async function step(deletion: Deletion): Promise<void> {
    await run(async (transaction, limit) => {
      await lockId(transaction, entity, deletion.id);
      const given = await reference.forget(transaction, deletion.id, {
        limit,
        deletedAt: deletion.deletedAt,
      });
      const count = typeof given === 'number' ? given : 0;
      await leaveTombstone(transaction, entity, deletion, count === 0);
      return count;
    });
  }

  return {
    begin: (id, deletedAt = new Date().toISOString()) => step({ id, deletedAt }),
    async resume(signal): Promise<boolean> {
      for (const deadline = performance.now() + stintMs; performance.now() < deadline;) {
        const unfinished = await unfinishedDeletions(db, entity);
        if (unfinished.length === 0) return true;
        for (const deletion of unfinished) {
          signal.throwIfAborted();
          await step(deletion);
        }
      }
      return false;
    },
  };
}
