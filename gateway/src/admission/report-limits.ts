import { ApiError, type Log, type Metrics } from '@orrery/runtime';
import { maximumsOf, refusalFor, type Breach, type Limits } from '@orrery/supergraph/limits';
import type { GatewaySettings } from '../config/settings.ts';

export interface LimitReporter {
  /** Limits that refuse, or under `ORRERY_LIMITS=measure` note each one that is passed in `breaches`. */
  limits(breaches: Map<string, Breach>): Limits;
  measured(breaches: Iterable<Breach>, request: { requestId: string; operation: string | undefined }): void;
  refused(error: unknown): void;
}

/** The limit that an error refuses an operation for. */
export function limitOf(error: unknown): string | undefined {
  const limit =
    error instanceof ApiError && error.code === 'OPERATION_TOO_COMPLEX' && error.options.details?.limit;
  return typeof limit === 'string' ? limit : undefined;
}

function refuse(breach: Breach): never {
  throw refusalFor(breach);
}

export function createLimitReporter(settings: GatewaySettings, metrics: Metrics, log: Log): LimitReporter {
  const max = maximumsOf(settings);
  const enforced = { max, onBreach: refuse };
  const count = metrics.counter(
    'orrery_limit_exceeded_total',
    'Operations past a limit. The action is refused or measured.',
    ['limit', 'action'],
  );
  return {
    limits: (breaches) =>
      settings.ORRERY_LIMITS === 'measure'
        ? { max, onBreach: (breach) => void breaches.set(breach.limit, breach) }
        : enforced,
    measured(breaches, request): void {
      for (const { limit, value, maximum } of breaches) {
        count({ limit, action: 'measured' }, 1);
        log.warn({ ...request, limit, value, maximum }, 'a limit would refuse this operation');
      }
    },
    refused(error): void {
      const limit = limitOf(error);
      if (limit) count({ limit, action: 'refused' }, 1);
    },
  };
}
