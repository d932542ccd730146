import { codeOf } from '@orrery/runtime';
import pg from 'pg';

/** Connection faults (class 08), exhausted resources (53), shutdowns and time limits (57), and a server that is read-only. */
const outage = /^(08|53|57|25P0[34]|25006)/;

/** Whether the server is out of reach or out of time, as opposed to refusing the statement. */
export function isOutage(error: unknown): boolean {
  return !(error instanceof pg.DatabaseError) || outage.test(error.code ?? '');
}

/** Whether the server reported the statement as failed on a connection that is still good. */
export function isStatementError(error: unknown): boolean {
  return (
    error instanceof pg.DatabaseError &&
    !/^(08|57P|25P0[34])/.test(error.code ?? '') &&
    !isOutdatedPlan(error)
  );
}

/** Whether it was a named statement whose table a migration has changed. Only a new connection forgets it. */
export function isOutdatedPlan(error: unknown): boolean {
  return error instanceof pg.DatabaseError && error.routine === 'RevalidateCachedQuery';
}

/** Whether the server denies a function: it is not allowed, not supported, not there, or not in this configuration. */
export function isFunctionDenied(error: unknown): boolean {
  const codes = ['42501', '0A000', '42883', '55000', 'P0001'];
  return error instanceof pg.DatabaseError && codes.includes(error.code ?? '') && !isOutdatedPlan(error);
}

/** The resource that the server has run out of, if that is the error. */
export function exhaustedBy(error: unknown): 'disk' | 'memory' | 'connections' | undefined {
  const resources = { 53100: 'disk', 53200: 'memory', 53300: 'connections' } as const;
  return Object.entries(resources).find(([code]) => code === codeOf(error))?.[1];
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
