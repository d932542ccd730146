import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, readTextFile, reasonOf } from '@orrery/runtime';
import { sql, type Kysely, type Transaction } from 'kysely';
import { kitMigrations } from './kit-migrations.ts';

export interface Migration {
  readonly name: string;
  readonly sql: string;
}

/** The kit's migrations, and then the `.sql` files of a folder in the order of their names. */
export function readMigrations(directory: string): Migration[] {
  const own = readdirSync(directory)
    .filter((file) => file.endsWith('.sql') && !file.startsWith('.'))
    .toSorted()
    .map((file) => ({ name: file.slice(0, -'.sql'.length), sql: readTextFile(join(directory, file)) }));
  // A file that has only been created would otherwise be applied under `up --watch`, and could then not be written.
  return [...kitMigrations, ...own.filter(({ sql: statements }) => statements.trim() !== '')];
}

export const migrationsTable = `
  create table if not exists migrations (
    name text primary key,
    checksum text not null,
    applied_at timestamptz not null default now()
  )`;

export function checksumOf({ sql: statements }: Migration): string {
  return createHash('sha256').update(statements.trim()).digest('hex');
}

/**
 * Applies what is pending in one transaction, under a lock, so that replicas can start together.
 * `whenNew` fills a database that had no migrations yet, in that same transaction.
 *
 * Kysely's migrator refuses a database with migrations that it does not know. Here that is an
 * older version starting after a newer one, which a rolling deploy and a rollback both need.
 */
export function migrate<Tables>(
  db: Kysely<Tables>,
  migrations: readonly Migration[],
  whenNew?: (transaction: Transaction<Tables>) => Promise<void>,
): Promise<string[]> {
  return db.transaction().execute(async (transaction) => {
    await sql`select pg_advisory_xact_lock(hashtext('orrery migrations'))`.execute(transaction);
    await sql.raw(migrationsTable).execute(transaction);
    const { rows } = await sql<{
      name: string;
      checksum: string;
    }>`select name, checksum from migrations`.execute(transaction);
    const checksums = new Map(rows.map(({ name, checksum }) => [name, checksum]));

    const applied: string[] = [];
    for (const { name, sql: statements } of migrations) {
      const checksum = checksumOf({ name, sql: statements });
      if (checksums.get(name) === checksum) continue;
      if (checksums.has(name)) {
        throw new Failure(`Migration ${name} was edited after it was applied. Restore it and add a new one.`);
      }
      try {
        await sql.raw(statements).execute(transaction);
      } catch (error) {
        throw new Failure(`Migration ${name} failed, and nothing was changed: ${reasonOf(error)}`);
      }
      await sql`insert into migrations (name, checksum) values (${name}, ${checksum})`.execute(transaction);
      applied.push(name);
    }
    if (checksums.size === 0) await whenNew?.(transaction);
    return applied;
  });
}
