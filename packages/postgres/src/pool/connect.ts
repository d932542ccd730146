import { reasonOf, type Log, type Metrics } from '@orrery/runtime';
import { Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, type Driver } from 'kysely';
import pg from 'pg';
import { columnTypes } from './column-types.ts';
import { sharePool, type Borrower } from './pool-shares.ts';
import { PooledConnection, type ConnectionOptions, type Loan } from './pooled-connection.ts';
import { statementNames } from './statement-names.ts';

export interface ConnectOptions {
  readonly service: string;
  readonly url: string;
  readonly log: Log;
  readonly poolSize: number;
  /** How long to wait for a free or a new connection. */
  readonly poolTimeoutMs: number;
  /** Whether to name statements, so that a connection parses each once. Some poolers refuse that. */
  readonly prepareStatements?: boolean;
  /** 0 means no limit. */
  readonly statementTimeoutMs: number;
}

/** A pool that requests share. */
export interface SharedPool<Tables> extends AsyncDisposable {
  dbOf(borrower: Borrower): Kysely<Tables>;
}

function openPool(options: ConnectOptions): ConnectionOptions {
  const { service, url, log, statementTimeoutMs } = options;
  const pool = new pg.Pool({
    connectionString: url,
    application_name: `orrery-${service}`,
    max: options.poolSize,
    connectionTimeoutMillis: options.poolTimeoutMs,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    types: columnTypes,
    async onConnect(client): Promise<void> {
      await client.query(
        `set timezone = 'UTC'; set datestyle = 'ISO'; set jit = off; set statement_timeout = ${statementTimeoutMs};
         set idle_in_transaction_session_timeout = ${statementTimeoutMs * 5}`,
      );
    },
  });
  // Without these listeners a server restart ends the process: through the pool for an idle
  // connection, and through the client for one that is between the statements of a transaction.
  pool.on('error', (error) => log.warn({ reason: reasonOf(error) }, 'database connection lost'));
  pool.on('connect', (client) => client.on('error', () => {}));
  return {
    pool,
    service,
    log,
    statementTimeoutMs,
    nameOf: statementNames(options.prepareStatements ? 200 : 0),
  };
}

function kyselyOver<Tables>(options: ConnectionOptions, loan?: Loan): Kysely<Tables> {
  const driver: Driver = {
    init: async () => {},
    acquireConnection: async () => new PooledConnection(options, loan),
    beginTransaction: (connection: PooledConnection, settings) => connection.begin(settings),
    commitTransaction: (connection: PooledConnection) => connection.end('commit'),
    rollbackTransaction: (connection: PooledConnection) => connection.end('rollback'),
    releaseConnection: async (connection: PooledConnection) => connection.release(),
    destroy: async () => (loan ? undefined : options.pool.end()),
  };
  return new Kysely<Tables>({
    dialect: {
      createDriver: () => driver,
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (db) => new PostgresIntrospector(db),
    },
  });
}

/** A pool with one user, such as the background jobs. */
export function connect<Tables>(options: ConnectOptions): Kysely<Tables> {
  return kyselyOver(openPool(options));
}

export function connectShared<Tables>(options: ConnectOptions, metrics: Metrics): SharedPool<Tables> {
  const opened = openPool(options);
  const { pool } = opened;
  const shares = sharePool(options.poolSize, options.poolTimeoutMs);
  metrics.gauge(
    'orrery_database_connections',
    'Connections for requests, and requests that wait for one.',
    ['state'],
    () => [
      [{ state: 'busy' }, pool.totalCount - pool.idleCount],
      [{ state: 'idle' }, pool.idleCount],
      [{ state: 'waiting' }, shares.waiting()],
    ],
  );
  return {
    dbOf: (borrower) => kyselyOver(opened, { borrower, takeTurn: shares.turnsOf(borrower) }),
    [Symbol.asyncDispose]: () => pool.end(),
  };
}
