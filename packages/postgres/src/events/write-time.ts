import { setTimeout as sleep } from 'node:timers/promises';
import { sql, type QueryExecutorProvider, type RawBuilder } from 'kysely';
import { isFunctionDenied } from '../database-errors.ts';
import { coalesce } from './coalesce.ts';

/**
 * A time that follows the order of commits, so that any reader can page by it. It locks the log's head row until
 * the commit, so such writes commit one at a time. `writeTime` does not.
 */
export const commitTime: RawBuilder<string> = sql<string>`(
  select clock_timestamp() from (select from event_log_head for no key update) as head)`;

/**
 * A time for a column that readers page by, with `readSettled`. Use it late in the transaction.
 *
 * It marks its transaction with a shared lock on the head's table, which `pg_locks` shows. It locks the row, as
 * `commitTime` does, only beside a replica of an earlier release, whose readers do not look for that mark.
 */
export const writeTime: RawBuilder<string> = sql<string>`(
  select clock_timestamp() from (select count(*) from (
    select from event_log_head where (select seen_at > now() - interval '150 s' from orrery_earlier_release) for no key update
  ) as head) as locked)`;

/** Every write that is dated before this time has ended. */
export interface Horizon {
  readonly time: string;
  /** Whether it lies before a write that is taking too long, and so before others that have committed. */
  readonly isHeldBack: boolean;
}

export interface WriteHorizon {
  /** The latest that has been found. */
  known(): string;
  /** Waits for the writes that are under way. */
  settle(): Promise<Horizon>;
}

const patienceMs = 1000;

const datingLocks = sql`pg_locks where relation = 'event_log_head'::regclass and mode = 'RowShareLock'
  and database = (select oid from pg_database where datname = current_database())`;

interface Writers {
  readonly time: string;
  readonly writers: string[];
  readonly isStandby: boolean;
}

/** A writer takes its lock before it reads the clock. So one that is dated before the statement is listed, or has ended. */
async function findWriters(db: QueryExecutorProvider): Promise<Writers> {
  const { rows } = await sql<Writers>`
    select statement_timestamp() as time, array(select virtualtransaction from ${datingLocks}) as writers,
           current_setting('in_hot_standby')::boolean as "isStandby"`.execute(db);
  return rows[0] ?? { time: '', writers: [], isStandby: false };
}

/** A standby sees no lock of the primary's. It allows a write a minute between its date and its commit. */
async function replayedTime(db: QueryExecutorProvider): Promise<string> {
  const minuteBefore = (time: string): Promise<{ rows: { time: string }[] }> =>
    sql.raw<{ time: string }>(`select coalesce(${time}, now()) - interval '1 min' as time`).execute(db);
  const { rows } = await minuteBefore('pg_last_xact_replay_timestamp()').catch((error: unknown) =>
    isFunctionDenied(error) ? minuteBefore('null') : Promise.reject(error),
  );
  return rows[0]?.time ?? '';
}

/** The start of another role's transaction is hidden, and that one is not the service's. */
async function earliestStart(db: QueryExecutorProvider, time: string): Promise<string> {
  const { rows } = await sql<{ time: string }>`
    select least(${time}, min(xact_start)) as time from pg_stat_activity where pid in (select pid from ${datingLocks})`.execute(
    db,
  );
  return rows[0]?.time ?? time;
}

export function writeHorizon(db: QueryExecutorProvider): WriteHorizon {
  let known = '';

  async function settle(): Promise<Horizon> {
    const began = performance.now();
    let { time, writers, isStandby } = await findWriters(db);
    if (isStandby) return { time: await replayedTime(db), isHeldBack: true };
    while (writers.length > 0) {
      const waitedMs = performance.now() - began;
      if (waitedMs > patienceMs) return { time: await earliestStart(db, time), isHeldBack: true };
      await sleep(1 + waitedMs / 4);
      const { writers: left } = await findWriters(db);
      writers = writers.filter((writer) => left.includes(writer));
    }
    known = time;
    return { time, isHeldBack: false };
  }

  return { known: () => known, settle: coalesce(settle) };
}
