import { sql, type QueryExecutorProvider } from 'kysely';
import { findQueueSchema } from './queue-schema.ts';

export interface JobCount {
  readonly name: string;
  /** Due, and not started. */
  readonly waiting: number;
  /** Delayed, or between two attempts. */
  readonly later: number;
  readonly running: number;
  readonly dead: number;
  /** How long the oldest has been due. */
  readonly waitS: number;
}

/** For each kind of job. Undefined if the database has no queue. */
export async function countJobs(db: QueryExecutorProvider): Promise<JobCount[] | undefined> {
  const { schema, exists } = await findQueueSchema(db);
  if (!exists) return undefined;
  const isDue = sql`state < 'active' and start_after <= now()`;
  const { rows } = await sql<JobCount>`
    select queue.name, count(*) filter (where ${isDue}) as waiting, count(*) filter (where state < 'active' and start_after > now()) as later,
           count(*) filter (where state = 'active') as running, count(*) filter (where state = 'failed') as dead,
           coalesce(extract(epoch from now() - min(start_after) filter (where ${isDue})), 0)::float8 as "waitS"
    from ${sql.id(schema, 'queue')} left join ${sql.id(schema, 'job')} on job.name = queue.name and state in ('created', 'retry', 'active', 'failed')
    where not starts_with(queue.name, '__pgboss') group by 1 order by 1`.execute(db);
  return rows;
}

/** One that has failed at every attempt. */
export interface DeadJob {
  readonly id: string;
  readonly name: string;
  readonly attempts: number;
  readonly failedAt: string;
  readonly error: string | null;
  readonly payload: unknown;
}

/** The latest first. */
export async function deadJobs(db: QueryExecutorProvider, limit: number): Promise<DeadJob[]> {
  const { schema } = await findQueueSchema(db);
  const { rows } = await sql<DeadJob>`
    select id, name, retry_count + 1 as attempts, completed_on as "failedAt", data -> 'payload' as payload,
           coalesce(output ->> 'message', output #>> '{value,message}') as error
    from ${sql.id(schema, 'job')} where state = 'failed' order by completed_on desc limit ${limit}`.execute(
    db,
  );
  return rows;
}
