import type { CompiledQuery } from 'kysely';
import pg from 'pg';

/** A failed statement's own stack ends at the socket, so each takes along that of the code which wrote it. */
export interface TracedQuery extends CompiledQuery {
  /** Its stack is put into words only if it is read. */
  readonly origin?: Error | undefined;
}

/** Gives an error of the server's the statement's text and origin, for the log. */
export function withOrigin(error: unknown, { sql, origin }: TracedQuery): unknown {
  if (!(error instanceof pg.DatabaseError)) return error;
  // A data exception quotes the value.
  if (error.code?.startsWith('22')) error.message = error.message.replace(/"[^]*"/, '"…"');
  const frames = (origin?.stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at (?!.*node_modules.kysely)/.test(line));
  return Object.assign(error, { sql, stack: [`${error.name}: ${error.message}`, ...frames].join('\n') });
}
