import { hash } from 'node:crypto';
import { Failure } from '@orrery/runtime';
import { sql, type QueryExecutorProvider } from 'kysely';
import { withoutUndoFiles } from './down-migrations.ts';
import { stepsOf, type Step } from './migration-plan.ts';
import { checksumOf, type Migration } from './read-migrations.ts';

/* The record of what has been applied. */

export interface Entry {
  readonly name: string;
  readonly checksum: string;
}

/**
 * Release e2ed19c refuses its own backup if `migrations` lists a file that it lacks, but leaves out a table that
 * it does not know. So a migration that adds no column, and says so in its name, is recorded in this table.
 */
export const additiveLedger = 'additive_migrations';

const ledgerOf = ({ name }: Pick<Migration, 'name'>): string =>
  name.endsWith('.additive') ? additiveLedger : 'migrations';

export const ledgersFor = (migrations: readonly Migration[]): string[] => [
  ...new Set(['migrations', ...migrations.map(ledgerOf)]),
];

export const createLedger = (table: string): string => `
  create table if not exists ${table} (
    name text primary key,
    checksum text not null,
    applied_at timestamptz not null default now()
  )`;

export const selectEntries = (tables: readonly string[]): string =>
  `${tables.map((table) => `select name, checksum from ${table}`).join(' union all ')} order by name`;

/** Stands for a new database from its first commit until it has been filled. */
const unfilled = 'kit/new (unfinished)';
const unfinished = ({ name }: Migration): string => `${name} (unfinished)`;

/** Of the steps of a file that have committed. Those after them may still be edited. */
function progressOf(steps: readonly Step[]): string {
  const texts = steps.map(({ statements }) => statements.map(({ text }) => text));
  return `${steps.length} ${hash('sha256', JSON.stringify(texts))}`;
}

/** The names of the migrations that have been applied, in whole or in part. */
export const startedMigrations = (entries: readonly Entry[]): string[] =>
  entries.map(({ name }) => name.replace(/ \(unfinished\)$/, ''));

type Checksums = ReadonlyMap<string, string>;

const checksumsIn = (entries: readonly Entry[]): Checksums =>
  new Map(entries.map(({ name, checksum }) => [name, checksum]));

/** Whether it differs from what has been applied of it, in whole or in part. */
function isEdited(checksums: Checksums, migration: Migration): boolean {
  const [whole, part] = [checksums.get(migration.name), checksums.get(unfinished(migration))];
  if (whole !== undefined) return whole !== checksumOf(migration);
  return part !== undefined && part !== progressOf(stepsOf(migration).slice(0, Number.parseInt(part, 10)));
}

export function findEdited(entries: readonly Entry[], migrations: readonly Migration[]): string[] {
  const checksums = checksumsIn(entries);
  return migrations.filter((each) => isEdited(checksums, each)).map(({ name }) => name);
}

export async function readPending(
  session: QueryExecutorProvider,
  migrations: readonly Migration[],
): Promise<{ steps: Step[]; isNew: boolean }> {
  const { rows } = await sql.raw<Entry>(selectEntries(ledgersFor(migrations))).execute(session);
  const checksums = checksumsIn(rows);
  const edited = migrations.find((each) => checksums.has(each.name) && isEdited(checksums, each));
  if (edited)
    throw new Failure(
      `Migration ${edited.name} was edited after it was applied. Restore it and add a new one.`,
    );

  function stepsLeft(migration: Migration): Step[] {
    const [steps, progress] = [stepsOf(migration), checksums.get(unfinished(migration))];
    if (progress === undefined) return steps;
    const done = Number.parseInt(progress, 10);
    if (isEdited(checksums, migration))
      throw new Failure(
        `Migration ${migration.name} has committed as far as its COMMIT number ${done}, and was edited above that. Restore that part.`,
      );
    // What came after may have been taken out.
    const nothing = { migration, index: done, isLast: true, statements: [], needsCommit: false };
    return steps.length > done ? steps.slice(done) : [nothing];
  }

  return {
    steps: withoutUndoFiles(migrations)
      .filter(({ name }) => !checksums.has(name))
      .flatMap(stepsLeft),
    isNew: rows.length === 0 || checksums.has(unfilled),
  };
}

async function put(
  session: QueryExecutorProvider,
  name: string,
  checksum: string | undefined,
): Promise<void> {
  const table = sql.table(ledgerOf({ name }));
  await sql`delete from ${table} where name = ${name}`.execute(session);
  if (checksum !== undefined)
    await sql`insert into ${table} (name, checksum) values (${name}, ${checksum})`.execute(session);
}

/** Records a file as applied, or as applied so far. */
export async function record(
  session: QueryExecutorProvider,
  { migration, index, isLast }: Step,
): Promise<void> {
  if (!isLast) return put(session, unfinished(migration), progressOf(stepsOf(migration).slice(0, index + 1)));
  if (index > 0) await put(session, unfinished(migration), undefined);
  return put(session, migration.name, checksumOf(migration));
}

export const recordFilled = (session: QueryExecutorProvider, isFilled: boolean): Promise<void> =>
  put(session, unfilled, isFilled ? undefined : '');
