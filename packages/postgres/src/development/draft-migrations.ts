import { withClient } from '../embedded/with-client.ts';
import { withoutUndoFiles } from '../migrations/down-migrations.ts';
import { findEdited, startedMigrations } from '../migrations/ledger.ts';
import { isOwnMigration, readMigrations } from '../migrations/read-migrations.ts';
import { readLedger } from './applied-migrations.ts';
import { dropDatabase, listSnapshots, restoreSnapshot, takeSnapshot, undoneName } from './snapshots.ts';

/** It bounds the disk that snapshots take, and the work that an edit or a change of branch can undo. */
const DRAFT_MS = 24 * 3600 * 1000;

export interface Undone {
  /** Those that were edited or removed. */
  readonly migrations: readonly string[];
  readonly backTo: Date;
  /** The database that has what was written since. */
  readonly keptAs: string;
}

/**
 * For a stopped service that is about to apply the migrations in `folder`. If one that it applied as a draft has been
 * edited or removed, its database goes back to before that one. If any is pending, it becomes a draft, by a snapshot.
 */
export async function prepareDrafts(
  superuserUrl: string,
  service: string,
  folder: string,
  onUndone: (undone: Undone) => void,
): Promise<void> {
  const ledger = await readLedger(superuserUrl, service);
  // Going back to before a database's first start would be a reset that nobody asked for.
  if (ledger.length === 0) return;
  const migrations = readMigrations(folder);
  const own = withoutUndoFiles(migrations)
    .map(({ name }) => name)
    .filter(isOwnMigration);
  const applied = startedMigrations(ledger).filter(isOwnMigration);

  await withClient(superuserUrl, async (client) => {
    const all = await listSnapshots(client, service);
    const snapshots = all.filter(({ takenAt }) => Date.now() - takenAt < DRAFT_MS);
    const isDraft = (name: string): boolean => snapshots.some((each) => !each.applied.includes(name));
    const stale = [
      ...findEdited(ledger, migrations),
      ...applied.filter((name) => !own.includes(name) && isDraft(name)),
    ];
    const target =
      stale.length > 0
        ? snapshots.findLast((each) => !stale.some((name) => each.applied.includes(name)))
        : undefined;
    const remaining = target?.applied ?? applied;

    // The others are too old, hold what is being undone, or came before a start that applied nothing.
    const kept = snapshots.filter((each) => each === target || each.applied.length < remaining.length);
    for (const { database } of all.filter((each) => !kept.includes(each)))
      await dropDatabase(client, database);
    if (target) {
      await restoreSnapshot(client, service, target);
      onUndone({ migrations: stale, backTo: new Date(target.takenAt), keptAs: undoneName(service) });
    }
    if (own.some((name) => !remaining.includes(name))) await takeSnapshot(client, service, remaining);
  });
}
