import { connect, withSettledSchema } from '@orrery/postgres';
import { countJobs, deadJobs, settleDeadJobs, type JobCount } from '@orrery/postgres/jobs';
import { createLog, Failure } from '@orrery/runtime';
import { openDatabases } from '../databases.ts';
import { migrationsIn } from '../migrations.ts';
import type { Project } from '../project/project.ts';
import { asTable } from '../reports/table.ts';

export interface JobsOptions {
  dataDir: string;
  json?: boolean;
  all?: boolean;
}

type Db = ReturnType<typeof connect>;

async function withQueue(
  project: Project,
  service: string,
  { dataDir }: JobsOptions,
  work: (db: Db, counts: JobCount[]) => Promise<void>,
): Promise<void> {
  const migrations = migrationsIn(project)(service);
  if (!migrations)
    throw new Failure(`This project has no service ${JSON.stringify(service)} with a database.`);
  await using databases = await openDatabases([service], { dataDir });
  const log = await createLog(service, { ORRERY_LOG_LEVEL: 'silent', ORRERY_LOG_FORMAT: 'json' });
  const url = databases.urls.get(service) ?? '';
  const given = { service, url, log, poolSize: 2, poolTimeoutMs: 10_000, statementTimeoutMs: 60_000 };
  await using db = connect({ ...given, ...(await withSettledSchema(given, migrations)) });
  const counts = await countJobs(db);
  if (!counts)
    throw new Failure(
      `${service} has no job queue. It makes one when it starts with a cron job or a worker.`,
    );
  await work(db, counts);
}

const mostListed = 100;

/** Users' text stays on its line, and moves no cursor. */
const inCell = (value: unknown): string =>
  JSON.stringify(value ?? null)
    .replaceAll(/\p{C}/gu, '?')
    .replace(/^(.{77}).{4,}/u, '$1...');

export function listJobs(project: Project, service: string, options: JobsOptions): Promise<void> {
  return withQueue(project, service, options, async (db, counts) => {
    const dead = await deadJobs(db, mostListed);
    if (options.json) return console.log(JSON.stringify({ jobs: counts, dead }, null, 2));
    const rows = counts.map((each) =>
      [each.name, each.waiting, each.later, each.running, each.dead].map(String),
    );
    console.log(asTable([['JOB', 'WAITING', 'LATER', 'RUNNING', 'DEAD'], ...rows]));
    if (dead.length === 0) return undefined;
    const failures = dead.map(({ id, name, failedAt, attempts, error, payload }) => [
      id,
      name,
      `${failedAt.slice(0, 19)}Z`,
      String(attempts),
      inCell(error),
      inCell(payload),
    ]);
    return console.log(
      `\n${asTable([['DEAD JOB', 'NAME', 'FAILED', 'ATTEMPTS', 'ERROR', 'PAYLOAD'], ...failures])}`,
    );
  });
}

export async function settleJobs(
  project: Project,
  action: 'retry' | 'discard',
  [service, chosen]: [string, string[]],
  options: JobsOptions,
): Promise<void> {
  if (chosen.length > 0 === !!options.all)
    throw new Failure('Give either the ids or names of dead jobs, or --all.');
  await withQueue(project, service, options, async (db) => {
    const count = await settleDeadJobs(db, action, chosen);
    console.log(
      `${count} dead job${count === 1 ? '' : 's'} ${action === 'retry' ? 'will be tried again' : 'discarded'}.`,
    );
  });
}
