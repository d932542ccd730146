export { awaitDatabase, cannotUse, withSettledSchema } from './await-database.ts';
export {
  changeEverything,
  dropForeignRecord,
  pruneChanges,
  readChanges,
  type Changes,
} from './changes/change-record.ts';
export {
  installTracking,
  refreshTracking,
  removeTracking,
  Untrackable,
  type Tracking,
} from './changes/install-tracking.ts';
export { tagOf } from './changes/tags.ts';
export { foldCounts, mendCounts, sumCounts } from './counts.ts';
export { targetOf } from './connection/target.ts';
export { isFunctionDenied, onDuplicate } from './database-errors.ts';
export { formatCursor, parseCursor, type LogPlace } from './events/event-cursor.ts';
export { pruneEvents, type Break } from './events/event-log.ts';
export { appendEvent, appendEvents } from './events/outbox.ts';
export { commitTime, writeHorizon, writeTime } from './events/write-time.ts';
export { tailEvents, type EventTail } from './events/event-tail.ts';
export { countRows, isAnyOf, now, parentIds } from './expressions.ts';
export { kitMigrations } from './migrations/kit-migrations.ts';
export { migrate } from './migrations/migrate.ts';
export { checksumOf, isOwnMigration, readMigrations, type Migration } from './migrations/read-migrations.ts';
export { openDatabase, type Database } from './open-database.ts';
export { connect, type ConnectOptions } from './pool/connect.ts';
export type { TracedQuery } from './pool/statement-origins.ts';
export type { Borrower } from './pool/pool-shares.ts';
export { findDeniedFunctions, unlessWithheld } from './denied-functions.ts';
export { namesTheTime } from './dependencies/clock.ts';
export { findDependencies, type Dependencies, type TableRead } from './dependencies/find-dependencies.ts';
export type { TrackingHints } from './changes/tracked-tables.ts';
