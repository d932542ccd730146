import { outcomeUnknown, subgraphUnavailable, traceCall, type Log } from '@orrery/runtime';
import {
  CompiledQuery,
  SelectQueryNode,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import type pg from 'pg';
import { isOutage, isStatementError } from './database-errors.ts';

export interface DriverOptions {
  readonly service: string;
  readonly log: Log;
  readonly statementTimeoutMs: number;
  readonly nameOf: (sql: string) => string | undefined;
}

class PooledConnection implements DatabaseConnection {
  readonly #client: pg.PoolClient;
  readonly #options: DriverOptions;
  #broken = false;
  #inTransaction = false;

  constructor(client: pg.PoolClient, options: DriverOptions) {
    this.#client = client;
    this.#options = options;
  }

  async executeQuery<Row>({ sql, parameters, query }: CompiledQuery): Promise<QueryResult<Row>> {
    const { service, log, nameOf } = this.#options;
    log.trace({ sql }, 'statement');
    try {
      // With no parameters it may be several statements, as a migration is, and those cannot be named.
      const name = parameters.length > 0 ? nameOf(sql) : undefined;
      const result = await traceCall('SQL', { 'db.system.name': 'postgresql', 'db.query.text': sql }, () =>
        this.#send({ name, text: sql, values: [...parameters] }),
      );
      return { rows: result.rows ?? [], numAffectedRows: BigInt(result.rowCount ?? 0) };
    } catch (error) {
      this.#broken = !isStatementError(error);
      if (!isOutage(error)) throw error;
      const mayHaveWritten = this.#broken && !this.#inTransaction && !SelectQueryNode.is(query);
      throw mayHaveWritten ? outcomeUnknown(service, error) : subgraphUnavailable(service, error);
    }
  }

  /**
   * The server enforces the time limit, and the one here is for a server that has stopped answering. pg's own
   * promise and `query_timeout` put closures among V8's long-lived objects, which then keep every row from young collections.
   */
  #send(query: pg.QueryConfig): Promise<pg.QueryResult> {
    const limitMs = this.#options.statementTimeoutMs;
    return new Promise((resolve, reject) => {
      const timer = limitMs
        ? setTimeout(() => reject(new Error('The database does not answer')), limitMs + 500)
        : undefined;
      this.#client.query(query, (error, result) => {
        clearTimeout(timer);
        if (error) reject(error);
        else resolve(result);
      });
    });
  }

  streamQuery(): never {
    throw new Error('Streaming is not supported: read in pages');
  }

  async begin({ isolationLevel, accessMode }: TransactionSettings): Promise<void> {
    this.#inTransaction = true;
    const isolation = isolationLevel ? `isolation level ${isolationLevel}` : '';
    await this.executeQuery(CompiledQuery.raw(`begin ${isolation} ${accessMode ?? ''}`.trim()));
  }

  async end(command: 'commit' | 'rollback'): Promise<void> {
    this.#inTransaction = false;
    // The server rolls back for a connection that is gone, and trying would hide the first error.
    if (this.#broken && command === 'rollback') return;
    await this.executeQuery(CompiledQuery.raw(command));
  }

  release(): void {
    this.#client.release(this.#broken);
  }
}

/**
 * Kysely's driver for a `pg` pool. Unlike the stock one it turns an outage into SUBGRAPH_UNAVAILABLE,
 * knows when a write may have committed, and never puts a timed-out connection back into the pool.
 */
export function poolDriver(pool: pg.Pool, options: DriverOptions): Driver {
  return {
    init: async () => {},
    async acquireConnection(): Promise<PooledConnection> {
      try {
        return new PooledConnection(await pool.connect(), options);
      } catch (error) {
        throw subgraphUnavailable(options.service, error);
      }
    },
    beginTransaction: (connection: PooledConnection, settings) => connection.begin(settings),
    commitTransaction: (connection: PooledConnection) => connection.end('commit'),
    rollbackTransaction: (connection: PooledConnection) => connection.end('rollback'),
    releaseConnection: async (connection: PooledConnection) => connection.release(),
    destroy: () => pool.end(),
  };
}
