import { repeat, type Log } from '@orrery/runtime';
import { sql, type QueryExecutorProvider, type Transaction } from 'kysely';
import { PooledConnection } from '../pool/pooled-connection.ts';
import { coalesce } from './coalesce.ts';
import { eventChannel } from './event-log.ts';

/*
 * A transactional outbox. A writer inserts its events with no position, and so shares no lock. A relay then moves the
 * committed ones to the log, under the lock of its head row. Positions therefore have no gaps, and no reader passes one.
 */

export interface NewEvent {
  /** The entity and what happened to it, such as `Book.deleted`. */
  readonly type: string;
  /** The entity's id. Its data stays in its table, so an event is small whatever was written. */
  readonly id: string | number;
  /** What a subscription can filter by without loading the entity. */
  readonly topics?: readonly string[];
}

/** Records events in the transaction of the write that they tell of. Call it last, so that writes to one row keep their order. */
export async function appendEvents<Tables>(
  transaction: Transaction<Tables>,
  events: readonly NewEvent[],
): Promise<void> {
  if (events.length === 0) return;
  const rows = events.map(({ type, id, topics = [] }) => ({ type, id: String(id), topics }));
  await sql`
    insert into orrery_outbox (type, entity_id, topics)
    select * from json_to_recordset(${JSON.stringify(rows)}) as event (type text, id text, topics text[])`.execute(
    transaction,
  );
  await transaction.getExecutor().provideConnection(async (connection) => {
    if (connection instanceof PooledConnection) connection.hasEvents = true;
  });
}

export function appendEvent<Tables>(transaction: Transaction<Tables>, event: NewEvent): Promise<void> {
  return appendEvents(transaction, [event]);
}

/** The trigger on the head row does the moving. */
const relayStatement = sql`
  with head as (update event_log_head set position = position where exists (select from orrery_outbox) returning 1)
  select pg_notify(${eventChannel}, '') from head`;

/** Under steady writes, a batch gathers for this long. Each costs a commit, and a read in every replica. */
const gatherMs = 25;

export interface Relay extends AsyncDisposable {
  /** Resolves once every event that had committed is in the log. */
  readonly flush: () => Promise<unknown>;
}

/** Every replica has one. A writer wakes its own, and the poll is for a writer that has none, or has crashed. */
export function startRelay(db: QueryExecutorProvider, log: Log): Relay {
  const next = coalesce(() => relayStatement.execute(db), gatherMs);
  let last: Promise<unknown> | undefined;
  const flush = (): Promise<unknown> => (last = next());
  const stack = new AsyncDisposableStack();
  stack.defer(async () => void (await last?.catch(() => {})));
  stack.use(repeat({ name: 'event relay', everyMs: 1000, canWait: true, retryMs: 250, run: flush }, log));
  return Object.assign(stack, { flush });
}
