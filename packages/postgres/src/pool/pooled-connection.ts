import { outcomeUnknown, subgraphUnavailable, traceCall, type Log } from '@orrery/runtime';
import {
  CompiledQuery,
  RawNode,
  SelectQueryNode,
  type DatabaseConnection,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import type pg from 'pg';
import { isCancellation, isOutage, isStatementError } from '../database-errors.ts';
import { cancelStatement } from './cancel-statement.ts';
import { slowMs, type Borrower, type Purpose, type TakeTurn, type Turn } from './pool-shares.ts';

export interface ConnectionOptions {
  readonly pool: pg.Pool;
  readonly service: string;
  readonly log: Log;
  readonly statementTimeoutMs: number;
  readonly nameOf: (sql: string) => string | undefined;
}

/** For a pool that is shared out. */
export interface Loan {
  readonly borrower: Borrower;
  readonly takeTurn: TakeTurn;
}

const callerGone = new Error('The caller has gone');
const mustMakeWay = new Error('Slow reads have their share of the pool');

const isRead = ({ query, sql }: CompiledQuery): boolean =>
  SelectQueryNode.is(query) || (RawNode.is(query) && /^\s*select\b/i.test(sql));

/**
 * Kysely's connection, which takes a real one only for its first statement, when it is known what for. Unlike the stock
 * one it turns an outage into SUBGRAPH_UNAVAILABLE, knows when a write may have committed, and never puts a
 * timed-out connection back into the pool.
 */
export class PooledConnection implements DatabaseConnection {
  readonly #options: ConnectionOptions;
  readonly #loan: Loan | undefined;
  #client: pg.PoolClient | undefined;
  #turn: Turn | undefined;
  #cancelling: Promise<boolean> | undefined;
  #broken = false;
  #inTransaction = false;

  constructor(options: ConnectionOptions, loan?: Loan) {
    this.#options = options;
    this.#loan = loan;
  }

  async executeQuery<Row>(compiled: CompiledQuery): Promise<QueryResult<Row>> {
    const { sql, parameters } = compiled;
    const { service, log, nameOf } = this.#options;
    const isLoneRead = !this.#client && isRead(compiled);
    const client = this.#client ?? (await this.#acquire({ sql, isRead: isLoneRead }));
    log.trace({ sql }, 'statement');
    try {
      // With no parameters it may be several statements, as a migration is, and those cannot be named.
      const name = parameters.length > 0 ? nameOf(sql) : undefined;
      const result = await traceCall('SQL', { 'db.system.name': 'postgresql', 'db.query.text': sql }, () =>
        this.#send(client, { name, text: sql, values: [...parameters] }, isLoneRead),
      );
      return { rows: result.rows ?? [], numAffectedRows: BigInt(result.rowCount ?? 0) };
    } catch (error) {
      if (error === mustMakeWay) {
        this.release();
        return this.executeQuery(compiled);
      }
      this.#broken ||= error !== callerGone && !isStatementError(error);
      if (!isOutage(error)) throw error;
      const mayHaveWritten = this.#broken && !this.#inTransaction && !isRead(compiled);
      throw mayHaveWritten ? outcomeUnknown(service, error) : subgraphUnavailable(service, error);
    }
  }

  get #gone(): AbortSignal | undefined {
    const borrower = this.#loan?.borrower;
    return borrower?.mutation ? undefined : borrower?.gone;
  }

  async #acquire(purpose: Purpose): Promise<pg.PoolClient> {
    try {
      this.#turn = await this.#loan?.takeTurn(purpose);
      if (this.#gone?.aborted) throw callerGone;
      if (this.#loan && !this.#turn)
        throw new Error('timeout exceeded when trying to connect: the pool is busy');
      this.#client = await this.#options.pool.connect();
      if (this.#gone?.aborted) throw callerGone;
      return this.#client;
    } catch (error) {
      this.release();
      throw subgraphUnavailable(this.#options.service, error);
    }
  }

  /**
   * The server enforces the time limit, and the one here is for a server that has stopped answering. pg's own
   * promise and `query_timeout` put closures among V8's long-lived objects, which then keep every row from young collections.
   */
  #send(client: pg.PoolClient, query: pg.QueryConfig, isLoneRead: boolean): Promise<pg.QueryResult> {
    const limitMs = this.#options.statementTimeoutMs;
    const turn = isLoneRead ? this.#turn : undefined;
    const gone = this.#gone;
    return new Promise((resolve, reject) => {
      let isSlow = false;
      let whyCancelled: Error | undefined;
      const cancel = (reason: Error): void => {
        if (!whyCancelled) this.#cancelling = cancelStatement(client);
        whyCancelled = reason;
      };
      const onGone = (): void => cancel(callerGone);
      const onSlow = (): void => {
        isSlow = true;
        if (!turn?.keepWhileSlow()) cancel(mustMakeWay);
      };
      const slowTimer = turn && setTimeout(onSlow, slowMs);
      const limitTimer = limitMs
        ? setTimeout(() => settle(new Error('The database does not answer')), limitMs + 500)
        : undefined;

      function settle(error: Error | undefined, result?: pg.QueryResult): void {
        clearTimeout(slowTimer);
        clearTimeout(limitTimer);
        gone?.removeEventListener('abort', onGone);
        if (!error && result) {
          if (!isSlow) turn?.wasQuick();
          resolve(result);
        } else {
          reject((isCancellation(error) && whyCancelled) || error);
        }
      }
      gone?.addEventListener('abort', onGone);
      client.query(query, settle);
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
    // A cancellation that is still on its way could hit the rollback, and leave the transaction open.
    if (this.#cancelling) this.#broken ||= !(await this.#cancelling);
    // The server rolls back for a connection that is gone, and trying would hide the first error.
    if ((this.#broken || !this.#client) && command === 'rollback') return;
    await this.executeQuery(CompiledQuery.raw(command));
  }

  release(): void {
    const [client, turn, cancelling, broken] = [this.#client, this.#turn, this.#cancelling, this.#broken];
    this.#client = this.#turn = this.#cancelling = undefined;
    this.#broken = false;
    const giveBack = (isSettled: boolean): void => {
      client?.release(broken || !isSettled);
      turn?.[Symbol.dispose]();
    };
    if (cancelling) void cancelling.then(giveBack);
    else giveBack(true);
  }
}
