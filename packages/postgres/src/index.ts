export { awaitDatabase } from './await-database.ts';
export { connect, type ConnectOptions } from './connect.ts';
export { onDuplicate } from './database-errors.ts';
export { formatCursor, locateCursor } from './events/event-cursor.ts';
export { appendEvent, pruneEvents } from './events/event-log.ts';
export { tailEvents, type EventTail } from './events/event-tail.ts';
export { countRows, isAnyOf, now, parentIds } from './expressions.ts';
export { migrate, readMigrations, type Migration } from './migrate.ts';
export { kitMigrations } from './kit-migrations.ts';
