import { reasonOf, type Log, type Metrics } from '@orrery/runtime';
import { Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from 'kysely';
import pg from 'pg';
import { columnTypes } from './column-types.ts';
import { poolDriver } from './pool-driver.ts';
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
  /** If given, it reports the pool's connections. */
  readonly metrics?: Metrics;
  /** 0 means no limit. */
  readonly statementTimeoutMs: number;
}

export function connect<Tables>(options: ConnectOptions): Kysely<Tables> {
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

  options.metrics?.gauge(
    'orrery_database_connections',
    'Connections for requests, and requests that wait for one.',
    ['state'],
    () => [
      [{ state: 'busy' }, pool.totalCount - pool.idleCount],
      [{ state: 'idle' }, pool.idleCount],
      [{ state: 'waiting' }, pool.waitingCount],
    ],
  );

  return new Kysely<Tables>({
    dialect: {
      createDriver: () =>
        poolDriver(pool, {
          service,
          log,
          statementTimeoutMs,
          nameOf: statementNames(options.prepareStatements ? 200 : 0),
        }),
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (db) => new PostgresIntrospector(db),
    },
  });
}
