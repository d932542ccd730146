import { reasonOf, type Log, type Metrics } from '@orrery/runtime';
import { exhaustedBy } from './database-errors.ts';

const repeatAfterMs = 10_000;

/** A client hears only that the service is unavailable. Waiting does not empty a disk, so an operator has to hear more. */
export function reportExhaustion(log: Log, metrics: Metrics): (error: unknown) => void {
  const count = metrics.counter(
    'orrery_database_exhausted_total',
    'Statements and connections that failed because the database had run out of disk, memory or connections.',
    ['resource'],
  );
  // An increase shows only from a sample before it.
  for (const resource of ['disk', 'memory', 'connections']) count({ resource }, 0);
  const loggedAt = new Map<string, number>();

  return (error) => {
    const resource = exhaustedBy(error);
    if (!resource) return;
    count({ resource }, 1);
    if (performance.now() - (loggedAt.get(resource) ?? -Infinity) < repeatAfterMs) return;
    loggedAt.set(resource, performance.now());
    const message =
      resource === 'disk' ? "the database's disk is full" : `the database is out of ${resource}`;
    log.error({ reason: reasonOf(error) }, message);
  };
}
