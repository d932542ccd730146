import { checksumOf, isOwnMigration, type Migration } from '../migrations/read-migrations.ts';
import type { Link } from './open-link.ts';

async function holdsService({ client }: Link, migrations: readonly Migration[]): Promise<boolean> {
  const first = migrations.find(({ name }) => isOwnMigration(name));
  const { rows } = await client.query(`
    select from pg_attribute where attrelid = to_regclass('migrations') and attname = 'checksum' and has_table_privilege(attrelid, 'select')`);
  if (!first || rows.length === 0) return false;
  const own = await client.query('select from migrations where checksum = $1', [checksumOf(first)]);
  return own.rows.length > 0;
}

/**
 * The `search_path` that a URL's `schema` asks for, with its first schema created if need be. Undefined if the
 * role's own is to stay. The connection must still have that.
 */
export async function settleSchema(
  link: Link,
  migrations: readonly Migration[],
  { mayCreate, warn }: { mayCreate: boolean; warn: (message: string) => void },
): Promise<string | undefined> {
  const { client, schema } = link;
  const home = schema?.split(',')[0]?.trim();
  if (!home) return undefined;
  const { rows } = await client.query<{
    usual: string | null;
    isThere: boolean;
    isUsed: boolean;
    quoted: string;
  }>(
    `select current_schema() as usual, exists (select from pg_namespace where nspname = $1) as "isThere", quote_ident($1) as quoted,
            exists (select from pg_tables where schemaname = $1 and tablename = 'event_log_head') as "isUsed"`,
    [home],
  );
  const { usual, isThere, isUsed, quoted } = rows[0] ?? {};
  // The role's path may go on to a schema of extensions, as at Supabase.
  if (usual === schema) return undefined;
  // Release 33c9634 took no notice of the parameter.
  if (!isUsed && usual !== home && (await holdsService(link, migrations))) {
    warn(`the URL names the schema ${home}, but the tables are in ${usual}, and are used there`);
    return undefined;
  }
  if (mayCreate && !isThere && home !== '$user') await client.query(`create schema if not exists ${quoted}`);
  return schema;
}
