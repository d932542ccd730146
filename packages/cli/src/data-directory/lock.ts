import { existsSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { dataPaths } from './layout.ts';
import { readRunState } from './run-state.ts';

// SQLite is Node's only way to the operating system's file locks. Unlike a pid file, such a lock ends
// with its process, so neither kill -9 nor a reboot leaves a stale one. The database stays empty.

const SQLITE_BUSY = 5;

/** Long enough to outwait the glance that `isLocked` takes. */
const PATIENCE_MS = 250;

export function lockDataDirectory(directory: string): Disposable {
  const lock = tryLock(dataPaths(directory).lock, 'pragma journal_mode = memory; begin exclusive', false);
  if (lock) return lock;
  const state = readRunState(directory);
  const details = state ? ` (pid ${state.pid}${state.gateway ? `, ${state.gateway.url}` : ''})` : '';
  throw new Failure(
    `Orrery is already running in ${directory}${details}. Stop it, or choose another --data-dir.`,
  );
}

export function isLocked(directory: string): boolean {
  const file = dataPaths(directory).lock;
  if (!existsSync(file)) return false;
  using glance = tryLock(file, 'pragma schema_version', true);
  return glance === undefined;
}

function tryLock(file: string, statement: string, readOnly: boolean): Disposable | undefined {
  let database: DatabaseSync | undefined;
  try {
    database = new DatabaseSync(file, { readOnly, timeout: readOnly ? 0 : PATIENCE_MS });
    database.exec(statement);
    return database;
  } catch (error) {
    database?.close();
    if (error instanceof Error && 'errcode' in error && error.errcode === SQLITE_BUSY) return undefined;
    throw new Failure(`Cannot lock ${file}: ${reasonOf(error)}.`);
  }
}
