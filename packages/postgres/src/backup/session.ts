import { Failure } from '@orrery/runtime';
import pg from 'pg';
import { closeLink } from '../connection/open-link.ts';
import { explain } from '../connection/permanent-errors.ts';
import { serverAt } from '../connection/server.ts';
import { sessionSettings } from '../connection/session-settings.ts';
import { targetOf } from '../connection/target.ts';
import { settleSchema } from '../connection/url-schema.ts';
import type { Migration } from '../migrations/read-migrations.ts';
import type { TableEntry } from './archive.ts';

export interface Progress {
  /** Told of the bytes of each table as they pass, and once more when it is done. */
  step(step: { service: string; table: string; bytes: number; isDone: boolean }): void;
  /** Told of what is passed over. */
  warn(message: string): void;
}

/** This installation's migrations for a service, or undefined if it has no such service. */
export type MigrationsOf = (service: string) => readonly Migration[] | undefined;

export interface Session {
  readonly client: pg.Client;
  /** The statements that give the transaction its settings. */
  readonly settings: string;
}

/** A transaction, on a connection that ends with the stack and so rolls back whatever it has not committed. */
export async function openSession(
  stack: AsyncDisposableStack,
  service: string,
  url: string,
  {
    onlyReads,
    migrations,
    progress,
  }: { onlyReads: boolean; migrations: readonly Migration[]; progress: Progress },
): Promise<Session> {
  try {
    const link = stack.adopt(await serverAt(service, url, { onlyReads }).open(10_000, 'backup'), closeLink);
    const { client, version } = link;
    const warn = (message: string): void => progress.warn(`${service}: ${message}`);
    for (const name of targetOf(url).ignored) warn(`the parameter ${name} of its URL is ignored`);
    const schema = await settleSchema(link, migrations, { mayCreate: !onlyReads, warn });
    const mode = onlyReads ? 'repeatable read read only' : 'read committed';
    // A policy must fail the copy, and not leave rows out of it.
    const settings = `${sessionSettings('local', 0, { version, schema })}; set local row_security = off`;
    await client.query(`begin isolation level ${mode}; ${settings}`);
    return { client, settings };
  } catch (error) {
    throw new Failure(`Cannot reach the ${service} database: ${explain(error)}.`);
  }
}

export interface Table extends TableEntry {
  readonly isReadable: boolean;
}

/** Every table but those of PostgreSQL and its extensions, with the columns that hold data of their own. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    select nspname as schema, relname as name, has_table_privilege(c.oid, 'select') as "isReadable", array(
      select attname::text from pg_attribute
      where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
    ) as columns
    from pg_class c join pg_namespace n on n.oid = relnamespace
    where relkind = 'r' and nspname !~ '^(pg_|information_schema$)'
      and not exists (select from pg_depend where objid = c.oid and deptype = 'e')
    order by 1, 2`);
  return rows;
}

export function quotedName({ schema, name }: Pick<TableEntry, 'schema' | 'name'>): string {
  return `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(name)}`;
}

export function copyTarget(table: TableEntry): string {
  const columns = table.columns.map(pg.escapeIdentifier).join(', ');
  return columns ? `${quotedName(table)} (${columns})` : quotedName(table);
}

export async function* withProgress(
  rows: AsyncIterable<Buffer>,
  service: string,
  table: TableEntry,
  progress: Progress,
): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of rows) {
    progress.step({ service, table: table.name, bytes: (bytes += chunk.length), isDone: false });
    yield chunk;
  }
  progress.step({ service, table: table.name, bytes, isDone: true });
}
