import { pruneEvents } from '@orrery/postgres';
import { type Job, type Log, type Metrics } from '@orrery/runtime';
import type { Kysely } from 'kysely';
import { runInBatches } from '../batches.ts';
import { serviceCaller } from '../references/call-service.ts';
import { followDeletions } from '../references/follow-deletions.ts';
import type { Reference } from '../references/reference.ts';
import { pruneTombstones } from '../references/tombstones.ts';
import type { SubgraphSettings } from '../settings.ts';

interface JobOptions<Tables> {
  readonly db: Kysely<Tables>;
  readonly log: Log;
  readonly metrics: Metrics;
  readonly settings: SubgraphSettings;
  readonly references: readonly Reference<Tables>[];
  readonly urlOf: (service: string) => string;
}

const pruneBatch = 10_000;

/** The background work that every service has: pruning its log, and following those of the services it refers to. */
export function kitJobs<Tables>({
  db,
  log,
  metrics,
  settings,
  references,
  urlOf,
}: JobOptions<Tables>): Job[] {
  const { ORRERY_EVENT_RETENTION_S: retentionS, ORRERY_SERVICE_SECRET: secret } = settings;
  const pruning: Job = {
    name: 'pruning',
    everyMs: Math.min(retentionS, 60) * 1000,
    canWait: true,
    async run(signal): Promise<void> {
      while ((await pruneEvents(db, retentionS, pruneBatch)) === pruneBatch) signal.throwIfAborted();
      await runInBatches(db, pruneTombstones, signal);
    },
  };
  const callService = serviceCaller({ urlOf, secret, timeoutMs: 30_000, scope: { id: 'sweep' } });
  const followers = references.map((reference) =>
    followDeletions(reference, {
      db,
      log,
      secret: secret ?? '',
      callService,
      ownerUrl: urlOf(reference.lookUp.service),
    }),
  );
  metrics.gauge(
    'orrery_event_lag_seconds',
    "How long this process has been behind on another service's deletions.",
    ['entity'],
    () => followers.map(({ entity, lagSeconds }) => [{ entity }, lagSeconds()]),
  );
  if (secret !== undefined) return [pruning, ...followers];
  log.warn('ORRERY_SERVICE_SECRET is not set, so deletions do not travel between this service and others');
  return [pruning];
}
