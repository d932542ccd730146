import { repeat, type Metrics } from '@orrery/runtime';
import type { Kysely, QueryExecutorProvider } from 'kysely';
import { askQuickly, isReadOnlySql } from './connection/open-link.ts';
import { readOnlyServer, serverAt } from './connection/server.ts';
import { startRelay, type Relay } from './events/outbox.ts';
import { kyselyOver, openPool, type ConnectOptions } from './pool/connect.ts';
import { sharePool, type Borrower } from './pool/pool-shares.ts';
import { reportExhaustion } from './report-exhaustion.ts';

const checkMs = 2500;

/** A running service's database. */
export interface Database<Tables> extends AsyncDisposable {
  /** For one request, within its share of the pool. */
  readonly dbOf: (borrower: Borrower) => Kysely<Tables>;
  /** Background work has a pool of its own: it takes no connection from a request, and it may run longer. */
  readonly jobsDb: Kysely<Tables>;
  /** For the service's own jobs. It shares that pool until it is widened. */
  readonly ownJobsDb: Kysely<Tables>;
  /** Gives those a pool to themselves, so that their transactions cannot hold up the kit's checks. */
  readonly widenOwnJobs: (poolSize: number) => QueryExecutorProvider;
  readonly flushEvents: Relay['flush'];
  /** Whether the server answers, and takes writes. */
  readonly isReady: () => Promise<boolean>;
}

export function openDatabase<Tables>(options: ConnectOptions, metrics: Metrics): Database<Tables> {
  const server = serverAt(options.service, options.url);
  const log = options.log.child({ background: true });
  const onOutage = reportExhaustion(options.log, metrics);
  // After a failure the relay's poll tries again.
  const onEvents = (): void => void relay.flush().catch(() => {});
  const requests = openPool({ ...options, onOutage, onEvents }, server);
  const background = { ...options, log, onOutage, onEvents, statementTimeoutMs: 60_000 };
  const jobs = openPool({ ...background, poolSize: 3 }, server);
  const ownJobs = { ...jobs };
  const ownJobsDb = kyselyOver<Tables>(ownJobs);
  const shares = sharePool(options.poolSize, options.poolTimeoutMs);

  /** An open connection stays with its server, so one that has been demoted is noticed only by asking. */
  async function requirePrimary(): Promise<void> {
    const lease = await jobs.pool.acquire(true);
    let isFit = false;
    try {
      const row = await askQuickly<{ is: boolean }>(
        lease.link.client,
        `select ${isReadOnlySql} as is`,
        checkMs,
      );
      isFit = row?.is === false;
      if (!isFit) throw readOnlyServer;
    } finally {
      if (!isFit) server.distrust(lease.link);
      lease.release(!isFit);
    }
  }

  metrics.gauge(
    'orrery_database_connections',
    'The connection pool. The state is busy, idle, or waiting for requests that have no connection yet.',
    ['state'],
    () =>
      Object.entries({ ...requests.pool.counts(), waiting: shares.waiting() }).map(([state, count]) => [
        { state },
        count,
      ]),
  );

  const stack = new AsyncDisposableStack();
  stack.defer(() => requests.pool.end());
  stack.defer(() => jobs.pool.end());
  stack.defer(() => ownJobs.pool.end());
  const jobsDb = kyselyOver<Tables>(jobs);
  const relay = stack.use(startRelay(jobsDb, log));
  stack.use(repeat({ name: 'database check', everyMs: 1000, canWait: true, run: requirePrimary }, log));
  return Object.assign(stack, {
    dbOf: (borrower: Borrower) =>
      kyselyOver<Tables>(requests, { borrower, takeTurn: shares.turnsOf(borrower) }),
    jobsDb,
    flushEvents: relay.flush,
    ownJobsDb,
    widenOwnJobs(poolSize: number): QueryExecutorProvider {
      ownJobs.pool = openPool({ ...background, poolSize }, server).pool;
      return ownJobsDb;
    },
    isReady: () =>
      requirePrimary().then(
        () => true,
        () => false,
      ),
  });
}
