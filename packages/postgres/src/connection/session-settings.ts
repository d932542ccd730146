import pg from 'pg';

interface Server {
  readonly version: number;
  readonly schema?: string | undefined;
}

/** The statement for a URL's `schema`, with its semicolon, if it has one. */
export function searchPath(scope: 'session' | 'local', { schema }: Server): string {
  const names = schema?.split(',').map((name) => pg.escapeIdentifier(name.trim()));
  return names ? `set ${scope} search_path = ${names.join(', ')}; ` : '';
}

/**
 * Statements that set all that the code relies on, since a server, a database or a role may have any default.
 * A pooler gives each transaction another session, so there they are `local`, and sent with each.
 */
export function sessionSettings(
  scope: 'session' | 'local',
  statementTimeoutMs: number,
  server: Server,
): string {
  const settings = {
    default_transaction_isolation: 'read committed',
    timezone: 'UTC',
    datestyle: 'ISO',
    intervalstyle: 'postgres',
    extra_float_digits: 3,
    bytea_output: 'hex',
    standard_conforming_strings: 'on',
    array_nulls: 'on',
    gin_fuzzy_search_limit: 0,
    jit: 'off',
    statement_timeout: statementTimeoutMs,
    idle_in_transaction_session_timeout: statementTimeoutMs * 5,
    lock_timeout: 0,
    idle_session_timeout: 0,
    ...(server.version >= 17 && { transaction_timeout: 0 }),
  };
  return (
    searchPath(scope, server) +
    Object.entries(settings)
      .map(([name, value]) => `set ${scope} ${name} = ${pg.escapeLiteral(String(value))}`)
      .join('; ')
  );
}
