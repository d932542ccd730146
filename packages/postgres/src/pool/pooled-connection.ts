import { outcomeUnknown, subgraphUnavailable, traceCall, type Log } from '@orrery/runtime';
import {
  CompiledQuery,
  RawNode,
  SelectQueryNode,
  type DatabaseConnection,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import type { Link } from '../connection/open-link.ts';
import type { Server } from '../connection/server.ts';
import { searchPath, sessionSettings } from '../connection/session-settings.ts';
import { isOutage, isOutdatedPlan, isStatementError, isWrongServer } from '../database-errors.ts';
import { findNewTimeline, mustAskEachTime, skipLostIds } from '../timeline.ts';
import { cancelStatement } from './cancel-statement.ts';
import type { Borrower, Purpose, TakeTurn, Turn } from './pool-shares.ts';
import { poolTimeout, type Lease, type Pool } from './pool.ts';
import { callerGone, mustMakeWay, sendStatement } from './send-statement.ts';
import { withOrigin } from './statement-origins.ts';

export interface ConnectionOptions {
  readonly pool: Pool;
  readonly server: Server;
  readonly service: string;
  readonly log: Log;
  readonly statementTimeoutMs: number;
  readonly nameOf: (sql: string) => string | undefined;
  /** Hears of each error that the caller gets only as SUBGRAPH_UNAVAILABLE. */
  readonly onOutage?: ((error: unknown) => void) | undefined;
  /** Hears that a transaction which added to the outbox has committed. */
  readonly onEvents?: (() => void) | undefined;
  /** Runs all of the driver's work, so that the asynchronous context that asked for it can tell it from its own. */
  readonly around?: (<Result>(borrower: Borrower | undefined, work: () => Result) => Result) | undefined;
}

/** For a pool that is shared out. */
export interface Loan {
  readonly borrower: Borrower;
  readonly takeTurn: TakeTurn;
}

const isRead = ({ query, sql }: CompiledQuery): boolean =>
  SelectQueryNode.is(query) || (RawNode.is(query) && /^\s*select\b/i.test(sql));

/**
 * Kysely's connection, which takes a real one only for its first statement, when it is known what for. Unlike the stock
 * one it turns an outage into SUBGRAPH_UNAVAILABLE, knows when a write may have committed, and never puts a
 * timed-out connection back into the pool.
 */
export class PooledConnection implements DatabaseConnection {
  /** Whether its open transaction has added to the outbox. */
  hasEvents = false;
  readonly #options: ConnectionOptions;
  readonly #loan: Loan | undefined;
  #lease: Lease | undefined;
  #turn: Turn | undefined;
  #cancelling: Promise<boolean> | undefined;
  #mayLag = false;
  #broken = false;
  #inTransaction = false;

  constructor(options: ConnectionOptions, loan?: Loan) {
    this.#options = options;
    this.#loan = loan;
  }

  /** Each call from Kysely goes through this. */
  around<Result>(work: () => Result): Result {
    const { around } = this.#options;
    return around ? around(this.#loan?.borrower, work) : work();
  }

  executeQuery<Row>(compiled: CompiledQuery): Promise<QueryResult<Row>> {
    return this.around(() => this.#execute(compiled));
  }

  async #execute<Row>(compiled: CompiledQuery): Promise<QueryResult<Row>> {
    const isLoneRead = !this.#lease && isRead(compiled);
    const { link } = this.#lease ?? (await this.#acquire({ sql: compiled.sql, isRead: isLoneRead }));
    const turn = isLoneRead ? this.#turn : undefined;
    this.#loan?.borrower.onStatement?.(compiled.sql, compiled.parameters, link.isReadOnly);
    try {
      if (this.#inTransaction || !link.sharesSession) return await this.#run(link, compiled, { turn });
      return await this.#runInOwnTransaction(link, compiled, turn);
    } catch (error) {
      if (error !== mustMakeWay && !(isLoneRead && isOutdatedPlan(error))) throw error;
      this.#options.log.trace({ repeatedSql: compiled.sql }, 'a statement is sent again');
      this.release();
      return this.#execute(compiled);
    }
  }

  streamQuery(): never {
    throw new Error('Streaming is not supported: read in pages');
  }

  async begin({ isolationLevel = 'read committed', accessMode }: TransactionSettings): Promise<void> {
    const { link } = this.#lease ?? (await this.#acquire({ sql: 'begin', isRead: false }));
    const begin = `begin isolation level ${isolationLevel} ${accessMode ?? ''}`.trim();
    const settings = link.sharesSession && sessionSettings('local', this.#options.statementTimeoutMs, link);
    const script = settings ? `${begin}; ${settings}` : begin;
    this.#inTransaction = true;
    if (this.#mayLag || !mustAskEachTime(link)) await this.#run(link, CompiledQuery.raw(script));
    else await this.#beginOnKnownTimeline(link, script);
  }

  /** The question and the transaction go in one message, which a pooler gives to one server. */
  async #beginOnKnownTimeline(link: Link, script: string): Promise<void> {
    const asking = `begin isolation level read committed; ${searchPath('local', link)}${findNewTimeline}; commit; ${script}`;
    const isKnown = await this.#run(link, CompiledQuery.raw(asking)).then(
      ({ rows }) => rows.length === 0,
      (error: unknown) => (isStatementError(error) ? false : Promise.reject(error)),
    );
    if (isKnown) return;
    await this.#run(link, CompiledQuery.raw('rollback'));
    await skipLostIds(link).catch((error: unknown) => {
      throw subgraphUnavailable(this.#options.service, error);
    });
    await this.#run(link, CompiledQuery.raw(script));
  }

  async end(command: 'commit' | 'rollback', onlyRead = false): Promise<void> {
    const { hasEvents } = this;
    this.#inTransaction = this.hasEvents = false;
    // A cancellation that is still on its way could hit this statement, and leave the transaction open.
    if (this.#cancelling) this.#broken ||= !(await this.#cancelling);
    // The server rolls back for a connection that is gone, and trying would hide the first error.
    if (!this.#lease || (this.#broken && command === 'rollback')) return;
    await this.#run(this.#lease.link, CompiledQuery.raw(command), {
      writesNothing: onlyRead || command === 'rollback',
    });
    if (hasEvents && command === 'commit') this.#options.onEvents?.();
  }

  release(): void {
    const [lease, turn, cancelling] = [this.#lease, this.#turn, this.#cancelling];
    const isUnfit = this.#broken || this.#inTransaction;
    this.#lease = this.#turn = this.#cancelling = undefined;
    this.#broken = this.#inTransaction = false;
    const giveBack = (isSettled: boolean): void => {
      lease?.release(isUnfit || !isSettled);
      turn?.[Symbol.dispose]();
    };
    if (cancelling) void cancelling.then(giveBack);
    else giveBack(true);
  }

  get #gone(): AbortSignal | undefined {
    const borrower = this.#loan?.borrower;
    return borrower?.mutation ? undefined : borrower?.gone;
  }

  async #acquire(purpose: Purpose): Promise<Lease> {
    const loan = this.#loan;
    try {
      this.#turn = await loan?.takeTurn(purpose);
      if (loan && !this.#turn) throw this.#gone?.aborted ? callerGone : poolTimeout;
      // Only a client's query may be answered by a standby. Nothing is decided by what it says.
      this.#mayLag =
        purpose.isRead && loan !== undefined && !loan.borrower.mutation && !loan.borrower.needsPrimary;
      this.#lease = await this.#options.pool.acquire(!this.#mayLag);
      if (this.#gone?.aborted) throw callerGone;
      return this.#lease;
    } catch (error) {
      this.release();
      this.#options.onOutage?.(error);
      throw subgraphUnavailable(this.#options.service, error);
    }
  }

  /** Behind a pooler, that is the only way for a statement to have its settings and its time limit. */
  async #runInOwnTransaction<Row>(
    link: Link,
    compiled: CompiledQuery,
    turn: Turn | undefined,
  ): Promise<QueryResult<Row>> {
    await this.begin({});
    const result = await this.#run<Row>(link, compiled, { turn }).catch(async (error: unknown) => {
      await this.end('rollback');
      throw error;
    });
    await this.end('commit', isRead(compiled));
    return result;
  }

  async #run<Row>(
    link: Link,
    compiled: CompiledQuery,
    { turn, writesNothing }: { turn?: Turn | undefined; writesNothing?: boolean } = {},
  ): Promise<QueryResult<Row>> {
    const { sql, parameters } = compiled;
    const { service, server, log, nameOf, statementTimeoutMs: limitMs } = this.#options;
    log.trace({ sql }, 'statement');
    // With no parameters it may be several statements, as a migration is, and those cannot be named.
    const name = parameters.length > 0 && !link.sharesSession ? nameOf(sql) : undefined;
    const cancel = (): void => void (this.#cancelling = cancelStatement(link.client));
    try {
      const result = await traceCall('SQL', { 'db.system.name': 'postgresql', 'db.query.text': sql }, () =>
        sendStatement(
          link,
          { name, text: sql, values: [...parameters] },
          { server, limitMs, turn, cancel, gone: this.#gone },
        ),
      );
      // A script gives a result for each statement.
      const rows = result.rows ?? [result].flat().flatMap((each) => each.rows);
      return { rows, numAffectedRows: BigInt(result.rowCount ?? 0) };
    } catch (error) {
      if (error === mustMakeWay) throw error;
      if (error === callerGone) throw subgraphUnavailable(service, error);
      const isLost = !isStatementError(error);
      this.#broken ||= isLost;
      if (!isOutage(error)) throw withOrigin(error, compiled);
      this.#options.onOutage?.(error);
      if (isLost || isWrongServer(error)) server.distrust(link);
      const mayHaveWritten = isLost && !this.#inTransaction && !writesNothing && !isRead(compiled);
      throw mayHaveWritten ? outcomeUnknown(service, error) : subgraphUnavailable(service, error);
    }
  }
}
