import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, Failure, type Log } from '@orrery/runtime';
import { sql, type Kysely, type QueryExecutorProvider, type Transaction } from 'kysely';
import { explain } from '../connection/permanent-errors.ts';
import { sessionSettings } from '../connection/session-settings.ts';
import { runConcurrently } from './build-concurrently.ts';
import { upHalf } from './down-migrations.ts';
import { createLedger, ledgersFor, readPending, record, recordFilled } from './ledger.ts';
import { lockTimeout, isLockConflict } from './lock-timeout.ts';
import { isConcurrent, resetSession, wantsCommit, type Step } from './migration-plan.ts';
import type { Migration } from './read-migrations.ts';
import { runStep, StepError } from './run-step.ts';

export interface MigrateOptions<Tables> {
  /** Fills a database that had no migrations yet, in their transaction. */
  readonly whenNew?: ((transaction: Transaction<Tables>) => Promise<void>) | undefined;
  /** Behind a pooler, the setting that would give a session, which a concurrent build needs. */
  readonly missingSetting?: string | undefined;
  /** The one that the URL names. */
  readonly schema?: string | undefined;
  readonly log?: Log;
}

/** The steps that one transaction has run, and what is left to do. */
type Round = readonly [readonly Step[], 'done' | 'more' | 'apart' | 'locked'];

const lockKey = sql`hashtext('orrery migrations')`;

/** It tries again and again: a statement that waited would hold a snapshot, for which a concurrent build waits in turn. */
async function lock(session: QueryExecutorProvider, scope: '' | '_xact'): Promise<boolean> {
  const { rows } = await sql<{
    got: boolean;
  }>`select ${sql.raw(`pg_try_advisory${scope}_lock`)}(${lockKey}) as got`.execute(session);
  return rows[0]?.got === true;
}

async function reset(
  session: QueryExecutorProvider,
  scope: 'session' | 'local',
  schema?: string,
): Promise<void> {
  const { rows } = await sql<{ version: number }>`
    select pg_catalog.current_setting('server_version_num')::int / 10000 as version`.execute(session);
  const settings = sessionSettings(scope, 0, { version: rows[0]?.version ?? 0, schema });
  await sql.raw(`${resetSession}; ${settings}`).execute(session);
}

const standsApart = ({ statements }: Step): boolean => statements.some(isConcurrent);
const keyOf = ({ migration, index }: Step): string => `${index} ${migration.name}`;
const namesOf = (steps: readonly Step[]): string[] =>
  steps.filter(({ isLast }) => isLast).map(({ migration }) => migration.name);

function failure(
  { step, statement, line, cause }: StepError,
  committed: readonly Step[],
  isApart: boolean,
): Failure {
  const { name } = step.migration;
  const applied = namesOf(committed);
  const built = isApart ? step.statements.filter((each) => each.line < (statement?.line ?? 0)) : [];
  const isHalfDone =
    (isApart && cause instanceof ApiError) ||
    built.some(isConcurrent) ||
    committed.some(({ migration, isLast }) => !isLast && !applied.includes(migration.name));
  const before =
    applied.length > 0 ? `only ${applied.join(', ')} before it were applied` : 'nothing was changed';
  const state = isHalfDone
    ? 'what it has committed stays, so it goes on from there at the next start'
    : before;
  return new Failure(
    `Migration ${name} failed, and ${state}: ${explain(cause)}${line ? ` (line ${line})` : ''}`,
  );
}

/**
 * Applies what is pending under a lock, so that replicas can start together. It takes one transaction, unless a
 * step cannot run before those ahead of it have committed, or builds an index concurrently.
 *
 * Kysely's migrator refuses a database with migrations that it does not know. Here that is an
 * older version starting after a newer one, which a rolling deploy and a rollback both need.
 */
export async function migrate<Tables>(
  db: Kysely<Tables>,
  migrations: readonly Migration[],
  { whenNew, missingSetting, schema, log }: MigrateOptions<Tables> = {},
): Promise<string[]> {
  const committed: Step[] = [];
  const commitBefore = new Set<string>();
  const locks = lockTimeout();
  let warnedAt = -Infinity;

  async function applyTogether(transaction: Transaction<Tables>): Promise<Round> {
    if (!(await lock(transaction, '_xact'))) return [[], 'locked'];
    await sql.raw(ledgersFor(migrations).map(createLedger).join(';')).execute(transaction);
    const { steps, isNew } = await readPending(transaction, migrations);
    const apart = isNew ? undefined : steps.find(standsApart);
    if (apart && missingSetting)
      throw new Failure(
        `Migration ${apart.migration.name} uses CONCURRENTLY, which cannot run through a pooler. Set ${missingSetting}.`,
      );
    const next = steps.find(
      (step, at) =>
        step === apart ||
        (at > 0 && ((step.needsCommit && (!isNew || step.index > 0)) || commitBefore.has(keyOf(step)))),
    );
    const together = next ? steps.slice(0, steps.indexOf(next)) : steps;
    const last = together.at(-1);

    const limit = last && (await locks.begin(transaction));
    for (const step of together) {
      await runStep(
        step,
        (script) => sql.raw(script).execute(transaction),
        () => limit?.() ?? '',
      );
      await reset(transaction, missingSetting ? 'local' : 'session', schema);
      if (step.isLast || step === last) await record(transaction, step);
    }
    if (isNew) await recordFilled(transaction, !next);
    if (isNew && !next) await whenNew?.(transaction);
    // Deferred constraints would otherwise fail at the commit, where a lost connection fails too.
    await sql
      .raw(`${limit?.() ?? ''}set constraints all immediate`)
      .execute(transaction)
      .catch((error: unknown) => {
        throw last ? new StepError(error, last) : error;
      });
    return [together, next ? (next === apart ? 'apart' : 'more') : 'done'];
  }

  /** A concurrent build waits for as long as it must, since no request waits behind it. */
  async function applyApart(session: Kysely<Tables>): Promise<Round> {
    if (!(await lock(session, ''))) return [[], 'locked'];
    try {
      const [step] = (await readPending(session, migrations)).steps;
      if (!step || !standsApart(step)) return [[], 'more'];
      for (const statement of step.statements)
        await runConcurrently(session, statement).catch((error: unknown) => {
          throw new StepError(error, step, statement);
        });
      await reset(session, 'session', schema);
      await record(session, step);
      return [[step], 'more'];
    } finally {
      await sql`select pg_advisory_unlock(${lockKey})`.execute(session).catch(() => {});
    }
  }

  async function recover(error: unknown, isApart: boolean): Promise<Round> {
    const at = error instanceof StepError ? error : undefined;
    if (isLockConflict(at?.cause ?? error)) {
      if (at && performance.now() - warnedAt > 30_000) {
        warnedAt = performance.now();
        log?.warn(
          { migration: at.step.migration.name, line: at.line },
          'a migration cannot get a lock, so it lets requests through and tries again',
        );
      }
      await locks.giveWay(at?.statement);
    } else if (at && wantsCommit(at.cause) && !commitBefore.has(keyOf(at.step))) {
      commitBefore.add(keyOf(at.step));
    } else throw at ? failure(at, committed, isApart) : error;
    return [[], 'more'];
  }

  for (let state: Round[1] = 'more'; state !== 'done';) {
    const isApart: boolean = state === 'apart';
    const round: Promise<Round> = isApart
      ? db.connection().execute(applyApart)
      : db.transaction().execute(applyTogether);
    const [steps, next]: Round = await round.catch((error: unknown) => recover(error, isApart));
    committed.push(...steps);
    state = next;
    if (state === 'locked') await sleep(100);
  }
  for (const { migration } of committed.filter(({ isLast }) => isLast)) {
    const line = upHalf(migration.sql).doubtfulLine;
    if (line)
      log?.warn(
        { migration: migration.name, line },
        'a comment is no marker of a down half, so what follows it was run',
      );
  }
  return namesOf(committed);
}
