import { sql, type QueryExecutorProvider } from 'kysely';
import type pg from 'pg';
import { askQuickly } from './connection/open-link.ts';
import { isStatementError } from './database-errors.ts';

/** It changes with each promotion of a standby and each point-in-time restore. */
const timeline = 'left(pg_walfile_name(pg_current_wal_lsn()), 8)';

/** Undefined where the server will not say. */
export function readTimeline(db: QueryExecutorProvider): Promise<string | undefined> {
  return sql<{ timeline: string }>`select ${sql.raw(timeline)} as timeline`.execute(db).then(
    ({ rows }) => rows[0]?.timeline,
    () => undefined,
  );
}

const skippedIds = 10_000;

/** With the log's id, so that a backup that Orrery restores on another server does not count. */
const present = `log_id || '.' || ${timeline}`;

const moveOn = `
  select setval(format('%I.%I', schemaname, sequencename), coalesce(last_value, start_value) + ${skippedIds} * increment_by)
  from pg_sequences, (select from event_log_head where starts_with(timeline, log_id) and timeline <> ${present} for update) as moved
  where schemaname = current_schema() and increment_by > 0
    and max_value::numeric - coalesce(last_value, start_value) > ${100 * skippedIds}::numeric * increment_by;
  update event_log_head set timeline = ${present} where timeline is distinct from ${present}`;

/**
 * A promoted standby would give out again the ids of rows that it never received, and what other services
 * hold about those would pass to strangers. So the first to meet a new timeline moves the sequences past them.
 */
export async function skipLostIds(client: pg.Client, timeoutMs: number): Promise<void> {
  try {
    const isNew = await askQuickly(
      client,
      `select from event_log_head where timeline is distinct from ${present}`,
      timeoutMs,
    );
    if (isNew) await askQuickly(client, moveOn, timeoutMs);
  } catch (error) {
    if (!isStatementError(error)) throw error;
  }
}
