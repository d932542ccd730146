import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, Failure } from '@orrery/runtime';
import { sql, type Kysely, type QueryExecutorProvider, type Transaction } from 'kysely';
import pg from 'pg';
import { explain } from '../connection/lasting-faults.ts';
import { sessionSettings } from '../connection/session-settings.ts';
import { runConcurrently } from './build-concurrently.ts';
import { isConcurrent, resetSession, scriptOf, statementsOf } from './migration-plan.ts';
import { checksumOf, type Migration } from './read-migrations.ts';
import type { Statement } from './split-statements.ts';
import { withoutUndoFiles } from './undoing.ts';

export const migrationsTable = `
  create table if not exists migrations (
    name text primary key,
    checksum text not null,
    applied_at timestamptz not null default now()
  )`;

export interface MigrateOptions<Tables> {
  /** Fills a database that had no migrations yet, in their transaction. */
  readonly whenNew?: ((transaction: Transaction<Tables>) => Promise<void>) | undefined;
  /** Behind a pooler, the setting that would give a session, which a concurrent build needs. */
  readonly missingSetting?: string | undefined;
}

interface Pending extends Migration {
  readonly statements: readonly Statement[];
}

const lockKey = sql`hashtext('orrery migrations')`;

/** It tries again and again: a statement that waited would hold a snapshot, for which a concurrent build waits in turn. */
async function lock(session: QueryExecutorProvider, scope: '' | '_xact'): Promise<boolean> {
  const { rows } = await sql<{
    got: boolean;
  }>`select ${sql.raw(`pg_try_advisory${scope}_lock`)}(${lockKey}) as got`.execute(session);
  return rows[0]?.got === true;
}

async function readPending(
  session: QueryExecutorProvider,
  migrations: readonly Migration[],
): Promise<{ pending: Pending[]; isNew: boolean }> {
  const { rows } = await sql<{
    name: string;
    checksum: string;
  }>`select name, checksum from migrations`.execute(session);
  const checksums = new Map(rows.map(({ name, checksum }) => [name, checksum]));
  const edited = migrations.find(
    (each) => checksums.has(each.name) && checksums.get(each.name) !== checksumOf(each),
  );
  if (edited)
    throw new Failure(
      `Migration ${edited.name} was edited after it was applied. Restore it and add a new one.`,
    );
  const pending = withoutUndoFiles(migrations).filter((each) => !checksums.has(each.name));
  return {
    pending: pending.map((each) => ({ ...each, statements: statementsOf(each) })),
    isNew: rows.length === 0,
  };
}

async function record(
  session: QueryExecutorProvider,
  migration: Migration,
  scope: 'session' | 'local',
): Promise<void> {
  const { rows } = await sql<{ version: number }>`
    select pg_catalog.current_setting('server_version_num')::int / 10000 as version`.execute(session);
  await sql.raw(`${resetSession}; ${sessionSettings(scope, 0, rows[0]?.version ?? 0)}`).execute(session);
  await sql`insert into migrations (name, checksum) values (${migration.name}, ${checksumOf(migration)})`.execute(
    session,
  );
}

function lineOf(error: unknown, script: string): string {
  const position = error instanceof pg.DatabaseError && Number(error.position);
  return position
    ? ` (line ${
        Array.from(script)
          .slice(0, position - 1)
          .join('')
          .split('\n').length
      })`
    : '';
}

/**
 * Applies what is pending in one transaction, under a lock, so that replicas can start together. Only a
 * migration that builds indexes concurrently stands apart, with those before it committed.
 *
 * Kysely's migrator refuses a database with migrations that it does not know. Here that is an
 * older version starting after a newer one, which a rolling deploy and a rollback both need.
 */
export async function migrate<Tables>(
  db: Kysely<Tables>,
  migrations: readonly Migration[],
  { whenNew, missingSetting }: MigrateOptions<Tables> = {},
): Promise<string[]> {
  const applied: string[] = [];
  const standsApart = ({ statements }: Pending): boolean => statements.some(isConcurrent);

  function failure(name: string, error: unknown, { where = '', isUndone = true }): Failure {
    const before =
      applied.length > 0 ? `only ${applied.join(', ')} before it were applied` : 'nothing was changed';
    const state = isUndone ? before : 'it will go on from there at the next start';
    return new Failure(`Migration ${name} failed, and ${state}: ${explain(error)}${where}`);
  }

  /** Gives the names that it applied, and what is left to do. */
  async function applyTogether(
    transaction: Transaction<Tables>,
  ): Promise<[string[], 'done' | 'apart' | 'locked']> {
    if (!(await lock(transaction, '_xact'))) return [[], 'locked'];
    await sql.raw(migrationsTable).execute(transaction);
    const { pending, isNew } = await readPending(transaction, migrations);
    const apart = isNew ? undefined : pending.find(standsApart);
    if (apart && missingSetting)
      throw new Failure(
        `Migration ${apart.name} uses CONCURRENTLY, which cannot run through a pooler. Set ${missingSetting}.`,
      );

    const together = apart ? pending.slice(0, pending.indexOf(apart)) : pending;
    for (const migration of together) {
      const script = scriptOf(migration.statements);
      try {
        await sql.raw(script).execute(transaction);
        await record(transaction, migration, 'local');
      } catch (error) {
        throw failure(migration.name, error, { where: lineOf(error, script) });
      }
    }
    if (isNew) await whenNew?.(transaction);
    // Deferred constraints would otherwise fail at the commit, where a lost connection fails too.
    await sql`set constraints all immediate`.execute(transaction).catch((error: unknown) => {
      throw failure(together.at(-1)?.name ?? '', error, {});
    });
    return [together.map(({ name }) => name), apart ? 'apart' : 'done'];
  }

  async function applyApart(session: Kysely<Tables>): Promise<void> {
    if (!(await lock(session, ''))) return;
    try {
      const [migration] = (await readPending(session, migrations)).pending;
      if (!migration || !standsApart(migration)) return;
      for (const [index, statement] of migration.statements.entries()) {
        await runConcurrently(session, statement).catch((error: unknown) => {
          const isUndone =
            !(error instanceof ApiError) && !migration.statements.slice(0, index).some(isConcurrent);
          throw failure(migration.name, error, { where: ` (line ${statement.line})`, isUndone });
        });
      }
      await record(session, migration, 'session');
      applied.push(migration.name);
    } finally {
      await sql`select pg_advisory_unlock(${lockKey})`.execute(session).catch(() => {});
    }
  }

  for (;;) {
    const [names, state] = await db.transaction().execute(applyTogether);
    applied.push(...names);
    if (state === 'done') return applied;
    if (state === 'apart') await db.connection().execute(applyApart);
    await sleep(100);
  }
}
