import pg from 'pg';

/** Connection faults (class 08), exhausted resources (53), shutdowns and time limits (57), and a server that is read-only. */
const outage = /^(08|53|57|25P0[34]|25006)/;

/** Whether the server is out of reach or out of time, as opposed to refusing the statement. */
export function isOutage(error: unknown): boolean {
  return !(error instanceof pg.DatabaseError) || outage.test(error.code ?? '');
}

/** Whether the server reported the statement as failed on a connection that is still good.
 * 0A000 is a named statement whose table a migration has changed: only a new connection forgets it. */
export function isStatementError(error: unknown): boolean {
  return error instanceof pg.DatabaseError && !/^(08|57P|25P0[34]|0A000)/.test(error.code ?? '');
}

/** Whether it was that named statement, which another connection can run. */
export function isOutdatedPlan(error: unknown): boolean {
  return error instanceof pg.DatabaseError && error.routine === 'RevalidateCachedQuery';
}

/** Whether a write reached a server that takes none. */
export function isWrongServer(error: unknown): boolean {
  return error instanceof pg.DatabaseError && error.code === '25006';
}

/** Whether the server stopped the statement, on request or at its time limit. */
export function isCancellation(error: unknown): boolean {
  return error instanceof pg.DatabaseError && error.code === '57014';
}

/** A `catch` handler that turns the breach of a unique constraint into the error listed under its name. */
export function onDuplicate(errors: Readonly<Record<string, () => Error>>): (error: unknown) => never {
  return (error) => {
    const duplicate = error instanceof pg.DatabaseError && error.code === '23505';
    throw (duplicate && errors[error.constraint ?? '']?.()) || error;
  };
}
