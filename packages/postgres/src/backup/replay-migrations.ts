import { withoutUndoFiles } from '../migrations/down-migrations.ts';
import { createLedger, ledgersFor } from '../migrations/ledger.ts';
import { resetSession, scriptOf, stepsOf, wantsCommit } from '../migrations/migration-plan.ts';
import type { Migration } from '../migrations/read-migrations.ts';
import type { Session } from './session.ts';

export interface Replaying extends Session {
  /** Told that empty tables have been committed. */
  onCommit(this: void): void;
}

/** Runs migrations in the session's open transaction. It commits, and opens another, only where a step cannot run otherwise. */
export async function replayMigrations(
  { client, settings, onCommit }: Replaying,
  migrations: readonly Migration[],
): Promise<void> {
  const steps = withoutUndoFiles(migrations).flatMap(stepsOf);
  const commitBefore = new Set(steps.filter(({ needsCommit, index }) => needsCommit && index > 0));
  const ledgers = ledgersFor(migrations).map(createLedger).join(';');
  await client.query(ledgers);
  for (let [at, first] = [0, 0], step = steps[0]; step; step = steps[at]) {
    if (at > first && commitBefore.has(step)) {
      await client.query(`commit and chain; ${settings}`);
      onCommit();
      first = at;
    }
    try {
      await client.query(scriptOf(step.statements));
      await client.query(`${resetSession}; ${settings}`);
      at++;
    } catch (error) {
      if (at === first || !wantsCommit(error)) throw error;
      await client.query(`rollback and chain; ${settings}; ${ledgers}`);
      commitBefore.add(step);
      at = first;
    }
  }
  await client.query('set constraints all immediate');
}
