import { sql, type QueryExecutorProvider } from 'kysely';
import { isFunctionDenied } from './database-errors.ts';

/** The functions that a managed PostgreSQL may deny, and what goes with each. */
const optional: Readonly<Record<string, string>> = {
  'pg_current_wal_lsn()': 'ids are not skipped after a failover',
  "pg_walfile_name('0/1')": 'ids are not skipped after a failover',
  'pg_backend_pid()': 'every connection is taken to go through a pooler',
  'pg_postmaster_start_time()': "nothing is cached, and auth's revocations are sent whole each time",
  'pg_current_snapshot()': "nothing is cached, and auth's revocations are sent whole each time",
};

/** Gives the functions that this server denies, with what is lost. */
export async function findDeniedFunctions(
  db: QueryExecutorProvider,
): Promise<{ name: string; lost: string }[]> {
  const isDenied = (calls: string): Promise<boolean> =>
    sql
      .raw(`select ${calls}`)
      .execute(db)
      .then(() => false, isFunctionDenied);
  if (!(await isDenied(Object.keys(optional).join()))) return [];
  const found = [];
  for (const [call, lost] of Object.entries(optional))
    if (await isDenied(call)) found.push({ name: call.slice(0, call.indexOf('(')), lost });
  return found;
}

const askAgainMs = 60_000;

/** For a statement that needs such a function. Once denied, it takes the other way for a while, so as not to fill the server's log. */
export function unlessWithheld(): <Result>(
  usual: () => Promise<Result>,
  otherwise: () => Result | Promise<Result>,
) => Promise<Result> {
  let deniedAt = -Infinity;
  return async (usual, otherwise) => {
    if (performance.now() - deniedAt < askAgainMs) return otherwise();
    return usual().catch((error: unknown) => {
      if (!isFunctionDenied(error)) throw error;
      deniedAt = performance.now();
      return otherwise();
    });
  };
}
