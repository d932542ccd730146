import { sql, type QueryExecutorProvider } from 'kysely';
import { askQuickly, type Link } from './connection/open-link.ts';
import { searchPath } from './connection/session-settings.ts';
import { isOutage } from './database-errors.ts';

/** It changes with each promotion of a standby and each point-in-time restore. A standby has none to give. */
const timeline = `case when not current_setting('in_hot_standby')::boolean then left(pg_walfile_name(pg_current_wal_lsn()), 8) end`;

export async function readTimeline(db: QueryExecutorProvider): Promise<string | undefined> {
  const { rows } = await sql<{ timeline: string | null }>`select ${sql.raw(timeline)} as timeline`.execute(
    db,
  );
  return rows[0]?.timeline ?? undefined;
}

const skippedIds = 10_000;

/** With the log's id, so that a backup that Orrery restores on another server does not count. */
const present = `log_id || '.' || ${timeline}`;

/** Gives a row if the server is on a timeline that nobody has met yet. */
export const findNewTimeline = `select true as "isNewTimeline" from event_log_head where coalesce(timeline, '') <> ${present}`;

const moveOn = `
  select setval(format('%I.%I', schemaname, sequencename), coalesce(last_value, start_value) + ${skippedIds} * increment_by)
  from pg_sequences, (select from event_log_head where starts_with(timeline, log_id) and timeline <> ${present} for update) as moved
  where case when schemaname = current_schema() then has_sequence_privilege(format('%I.%I', schemaname, sequencename), 'update') end
    and increment_by > 0 and max_value::numeric - coalesce(last_value, start_value) > ${100 * skippedIds}::numeric * increment_by;
  update event_log_head set timeline = ${present} where coalesce(timeline, '') <> ${present}`;

/** The connections whose server would not say, or has no tables yet. */
const untold = new WeakSet<Link>();

/** Behind a pooler the server can change under an open connection, so each write has to ask first. */
export const mustAskEachTime = (link: Link): boolean => link.sharesSession && !untold.has(link);

/**
 * A promoted standby would give out again the ids of rows that it never received, and what other services
 * hold about those would pass to strangers. So the first to meet a new timeline moves the sequences past them.
 */
export async function skipLostIds(link: Link, timeoutMs = 2500): Promise<void> {
  const ask = (script: string): Promise<unknown> =>
    askQuickly(link.client, `${searchPath('local', link)}set local lock_timeout = 0; ${script}`, timeoutMs);
  try {
    if (await ask(findNewTimeline)) await ask(moveOn);
  } catch (error) {
    if (isOutage(error)) throw error;
    untold.add(link);
  }
}
