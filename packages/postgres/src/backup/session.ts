import { Failure, reasonOf } from '@orrery/runtime';
import pg from 'pg';
import type { TableEntry } from './archive.ts';

/** Told of the bytes of each table as they pass, and once more when it is done. */
export type Progress = (step: { service: string; table: string; bytes: number; isDone: boolean }) => void;

/** A connection that ends with the stack, and so rolls back whatever it has not committed. */
export async function openSession(
  stack: AsyncDisposableStack,
  service: string,
  url: string,
): Promise<pg.Client> {
  const client = stack.adopt(
    new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 }),
    (open) => open.end(),
  );
  client.on('error', () => {});
  try {
    await client.connect();
  } catch (error) {
    throw new Failure(`Cannot reach the ${service} database: ${reasonOf(error)}.`);
  }
  await client.query(`
    set statement_timeout = 0; set idle_in_transaction_session_timeout = 0;
    set timezone = 'UTC'; set datestyle = 'ISO'; set intervalstyle = 'postgres'; set extra_float_digits = 3`);
  return client;
}

/** Every table but those of PostgreSQL and its extensions, with the columns that hold data of their own. */
export async function listTables(client: pg.Client): Promise<TableEntry[]> {
  const { rows } = await client.query<TableEntry>(`
    select nspname as schema, relname as name, array(
      select attname::text from pg_attribute
      where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
    ) as columns
    from pg_class c join pg_namespace n on n.oid = relnamespace
    where relkind = 'r' and nspname !~ '^(pg_|information_schema$)'
      and not exists (select from pg_depend where objid = c.oid and deptype = 'e')
    order by 1, 2`);
  return rows;
}

export function quotedName({ schema, name }: TableEntry): string {
  return `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(name)}`;
}

export function copyTarget(table: TableEntry): string {
  return `${quotedName(table)} (${table.columns.map(pg.escapeIdentifier).join(', ')})`;
}

export async function* withProgress(
  rows: AsyncIterable<Buffer>,
  service: string,
  table: TableEntry,
  progress: Progress,
): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of rows) {
    progress({ service, table: table.name, bytes: (bytes += chunk.length), isDone: false });
    yield chunk;
  }
  progress({ service, table: table.name, bytes, isDone: true });
}
