import { sql, type QueryExecutorProvider } from 'kysely';

/** pg-boss has tables named `job`, `queue` and the like, so they get a schema of their own beside the service's. */
export const queueSchemaOf = (home: string): string =>
  home === 'public'
    ? 'orrery_jobs'
    : `orrery_jobs_${home.toLowerCase().replaceAll(/[^a-z\d]/g, '_')}`.slice(0, 50);

/** What a backup needs. The rest is statistics, and the version of the release that restores it. */
export const queueTables = ['queue', 'schedule', 'job_common'];

/** pg-boss's scripts begin and commit for themselves. One that failed would leave its connection in a transaction. */
export const withoutTransaction = (script: string): string =>
  script.replace(/^\s*BEGIN;([^]*)COMMIT;\s*$/, '$1');

export async function findQueueSchema(
  db: QueryExecutorProvider,
): Promise<{ schema: string; exists: boolean }> {
  const { rows } = await sql<{ home: string; schemas: string[] }>`
    select current_schema() as home, array(select nspname::text from pg_namespace where starts_with(nspname, 'orrery_jobs')) as schemas`.execute(
    db,
  );
  const schema = queueSchemaOf(rows[0]?.home ?? 'public');
  return { schema, exists: rows[0]?.schemas.includes(schema) === true };
}
