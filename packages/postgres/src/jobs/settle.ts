import { Failure } from '@orrery/runtime';
import { sql, type QueryExecutorProvider } from 'kysely';
import { createBoss } from './boss.ts';
import { queueNameOf } from './queue-name.ts';
import { findQueueSchema } from './queue-schema.ts';

/** Gives dead jobs one more attempt, or drops them: those with these ids or names, or else all. Says how many. */
export async function settleDeadJobs(
  db: QueryExecutorProvider,
  action: 'retry' | 'discard',
  chosen: readonly string[],
): Promise<number> {
  const { schema } = await findQueueSchema(db);
  const namesOf = (given: string): string[] => [given, queueNameOf(given), `cron/${queueNameOf(given)}`];
  const { rows } = await sql<{ id: string; name: string; isSchedule: boolean }>`
    select id, name, policy = 'stately' as "isSchedule" from ${sql.id(schema, 'job')}
    where state = 'failed' and (${chosen.length === 0} or id::text = any(${chosen}) or name = any(${chosen.flatMap(namesOf)})) order by completed_on desc`.execute(
    db,
  );
  const unknown = chosen.find(
    (each) => !rows.some(({ id, name }) => each === id || namesOf(each).includes(name)),
  );
  if (unknown)
    throw new Failure(`No dead job has the id or the name ${JSON.stringify(unknown)}. Nothing was changed.`);

  const boss = createBoss(db, { schema, migrate: false, supervise: false, schedule: false });
  await using stack = new AsyncDisposableStack();
  stack.defer(() => boss.stop());
  await boss.start();
  for (const [name, jobs] of Map.groupBy(rows, (row) => row.name)) {
    const ids = jobs.map(({ id }) => id);
    // Only one run of a schedule can wait, and it makes up for the others.
    const retried = action === 'discard' ? [] : ids.splice(0, jobs[0]?.isSchedule ? 1 : Infinity);
    if (retried.length > 0) await boss.retry(name, retried);
    if (ids.length > 0) await boss.deleteJob(name, ids);
  }
  return rows.length;
}
