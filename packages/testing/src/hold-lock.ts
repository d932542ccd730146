import { Client } from 'pg';
import { runSql } from './run-sql.ts';

export interface HeldLock extends AsyncDisposable {
  /** How many connections to that database wait for a lock. */
  waiters(this: void): Promise<number>;
  /** Rolls back. Safe to call twice. */
  release(this: void): Promise<void>;
}

/** Runs a statement in a transaction that stays open, so that a test decides when others get past its locks. */
export async function holdLock(databaseUrl: string, statement: string): Promise<HeldLock> {
  const client = new Client({ connectionString: databaseUrl });
  await client.connect();
  await client.query(`begin; ${statement}`);
  const waiting =
    "select from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()";
  const release = (): Promise<void> => client.end();
  return {
    waiters: async () => (await runSql(databaseUrl, waiting)).length,
    release,
    [Symbol.asyncDispose]: release,
  };
}
