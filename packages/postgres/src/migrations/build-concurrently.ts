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

/** Runs one statement outside a transaction, in such a way that it can be run again after any failure. */
export async function runConcurrently(
  session: QueryExecutorProvider,
  { text, words }: Statement,
): Promise<void> {
  const [isCreation, name, table = ''] = creation.exec(words) ?? [];
  if (isCreation && !name) throw new Error('an index that is built concurrently needs a name');
  const cleanUp = async (): Promise<void> => void (name && (await dropInvalidIndex(session, table, name)));
  const guard =
    /^(create .*?|drop index) concurrently (?!if )/i.test(words) &&
    (isCreation ? 'if not exists' : 'if exists');
  await cleanUp();
  try {
    await sql.raw(guard ? text.replace(/\bconcurrently\b/i, `$& ${guard}`) : text).execute(session);
  } catch (error) {
    // If the connection is lost, the next start does this.
    await cleanUp().catch(() => {});
    throw error;
  }
}
