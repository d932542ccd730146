import { sql, type QueryExecutorProvider } from 'kysely';
import type { Statement } from './split-statements.ts';

const creation =
  /^create (?:unique )?index concurrently (?:if not exists )?(?:(?!on )("(?:[^"]|"")+"|\S+) )?on (?:only )?((?:"(?:[^"]|"")+"|\S+)(?: \. (?:"(?:[^"]|"")+"|\S+))?) /i;

/** A build that fails or is cut off leaves an index that is kept up to date, and never used. */
async function dropInvalidIndex(session: QueryExecutorProvider, table: string, name: string): Promise<void> {
  const { rows } = await sql<{ index: string }>`
    select indexrelid::regclass::text as index from pg_index join pg_class on oid = indexrelid
    where indrelid = to_regclass(${table}) and relname = (parse_ident(${name}))[1]::name and not indisvalid`.execute(
    session,
  );
  for (const { index } of rows) await sql.raw(`drop index concurrently ${index}`).execute(session);
}

const namesIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}_$]+/gu) ?? [];

/** Whether an earlier attempt has built this index. One that only has its name, on other columns or not unique, does not count. */
async function isBuilt(
  session: QueryExecutorProvider,
  table: string,
  name: string,
  text: string,
): Promise<boolean> {
  const { rows } = await sql<{ unique: boolean; columns: string[] }>`
    select indisunique as unique, array(
      select attname::text from pg_depend join pg_attribute on (attrelid, attnum) = (refobjid, refobjsubid)
      where objid = indexrelid and refobjid = indrelid
    ) as columns
    from pg_index join pg_class on oid = indexrelid
    where indrelid = to_regclass(${table}) and relname = (parse_ident(${name}))[1]::name`.execute(session);
  const named = new Set(namesIn(text.slice(text.indexOf('('))));
  return rows.some(
    ({ unique, columns }) =>
      unique === /^create\s+unique\b/i.test(text) &&
      columns.flatMap(namesIn).every((column) => named.has(column)),
  );
}

/** Runs one statement outside a transaction, in such a way that it can be run again after any failure. */
export async function runConcurrently(
  session: QueryExecutorProvider,
  { text, words }: Statement,
): Promise<void> {
  const [isCreation, name, table = ''] = creation.exec(words) ?? [];
  if (isCreation && !name) throw new Error('an index that is built concurrently needs a name');
  const cleanUp = async (): Promise<void> => void (name && (await dropInvalidIndex(session, table, name)));
  const isBareDrop = /^drop index concurrently (?!if )/i.test(words);
  await cleanUp();
  if (name && (await isBuilt(session, table, name, text))) return;
  try {
    await sql.raw(isBareDrop ? text.replace(/\bconcurrently\b/i, '$& if exists') : text).execute(session);
  } catch (error) {
    // If the connection is lost, the next start does this.
    await cleanUp().catch(() => {});
    throw error;
  }
}
