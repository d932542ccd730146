import { writeHorizon } from '@orrery/postgres';
import type { QueryExecutorProvider } from 'kysely';
import { noteUntracked, unwatched } from '../cache/reads.ts';

/**
 * Reads a page in the order of a `writeTime` column, so that its cursors pass no row that has yet to commit. If the page
 * has a recent row, this waits for the writes under way. `read` then runs again, and must leave out rows dated after `until`.
 */
export type ReadSettled = <Row>(
  read: (until: string | undefined) => Promise<Row[]>,
  timeOf: (row: Row) => string,
) => Promise<Row[]>;

export function settledReader(db: QueryExecutorProvider): ReadSettled {
  const horizon = writeHorizon(db);
  return async (read, timeOf) => {
    const known = horizon.known();
    const rows = await read(undefined);
    if (rows.every((row) => timeOf(row) < known)) return rows;
    const { time, isHeldBack } = await unwatched(() => horizon.settle());
    // If that write is rolled back, nothing would tell the cache.
    if (isHeldBack) noteUntracked('stops short of a slow write');
    return read(time);
  };
}
