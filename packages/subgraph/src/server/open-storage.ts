import {
  cannotUse,
  foldCounts,
  mendCounts,
  openDatabase,
  tailEvents,
  type Database,
  type EventTail,
} from '@orrery/postgres';
import type { Job, Log, Metrics, SettingsShape } from '@orrery/runtime';
import { Kysely, PostgresDialect, sql } from 'kysely';
import { inDriver } from '../cache/reads.ts';
import type { ServiceDefinition } from '../service.ts';
import type { ServiceSettings } from '../settings.ts';
import { backfillJob } from './backfills.ts';
import { kitJobs } from './kit-jobs.ts';
import { prepareDatabase } from './prepare-database.ts';

/** A service's database, its event log, and the background work that they need. */
export interface Storage<Tables> extends Omit<Database<Tables>, 'widenOwnJobs' | 'flushEvents'> {
  readonly widenOwnJobs: Database<Tables>['widenOwnJobs'] | undefined;
  readonly tail: EventTail | undefined;
  readonly jobs: readonly Job[];
}

/** The types of such a service offer no `db`. Code that gets round them is told why it fails. */
function noStorage<Tables>(name: string): Storage<Tables> {
  const pool = (): Promise<never> =>
    Promise.reject(
      new Error(`${name} has "database: false" in its service.ts, so it cannot run a statement`),
    );
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  return {
    dbOf: () => db,
    jobsDb: db,
    ownJobsDb: db,
    widenOwnJobs: undefined,
    isReady: async () => true,
    tail: undefined,
    jobs: [],
    [Symbol.asyncDispose]: () => db.destroy(),
  };
}

export async function openStorage<Tables, Loaders, State, Shape extends SettingsShape>(
  service: ServiceDefinition<Tables, Loaders, State, Shape>,
  { settings, databaseUrls, urlOf }: ServiceSettings<Shape>,
  { log, metrics }: { log: Log; metrics: Metrics },
): Promise<Storage<Tables>> {
  if (!databaseUrls) return noStorage(service.name);
  await using stack = new AsyncDisposableStack();
  const options = await prepareDatabase(service, databaseUrls, settings, log);
  const { dbOf, jobsDb, ownJobsDb, widenOwnJobs, flushEvents, isReady } = stack.use(
    openDatabase<Tables>({ ...options, around: inDriver }, metrics),
  );
  const tail = stack.use(
    await tailEvents({ ...options, db: jobsDb, flushEvents }).catch((error: unknown) =>
      Promise.reject(cannotUse(service.name, error)),
    ),
  );
  const jobs = [
    backfillJob(jobsDb, service.backfills ?? [], log),
    ...Object.entries<(keyof Tables & string) | undefined>(service.counts ?? {}).flatMap(([table, counts]) =>
      counts
        ? [
            foldCounts(jobsDb, counts),
            mendCounts(jobsDb, counts, sql`select count(*) from ${sql.table(table)}`),
          ]
        : [],
    ),
    ...kitJobs({ db: jobsDb, log, metrics, settings, urlOf, references: service.references ?? [] }),
  ];
  return Object.assign(stack.move(), { dbOf, jobsDb, ownJobsDb, widenOwnJobs, isReady, tail, jobs });
}
