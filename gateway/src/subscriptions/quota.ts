import { ApiError } from '@orrery/runtime';
import type { GatewaySettings } from '../config/settings.ts';

/** Takes one of a holder's places, or throws RATE_LIMITED. It gives the function that frees the place. */
export type Quota = (holder: string) => () => void;

type Limit = 'streamsPerConnection' | 'streamsPerClient' | 'connectionsPerAddress' | 'streams';

export function createQuota(limit: Limit, maximum: number): Quota {
  const taken = new Map<string, number>();
  return (holder) => {
    const count = taken.get(holder) ?? 0;
    if (count >= maximum) {
      const text = {
        en: `Too many are open: the limit ${limit} is ${maximum}. Close one first.`,
        fr: `Trop sont ouverts : la limite ${limit} est de ${maximum}. Fermez-en un d’abord.`,
      };
      throw new ApiError('RATE_LIMITED', text, {
        details: { limit, maximum, retryAfter: 1 },
        http: { status: 429, headers: { 'retry-after': '1' } },
      });
    }
    taken.set(holder, count + 1);
    return () => {
      const left = (taken.get(holder) ?? 1) - 1;
      if (left > 0) taken.set(holder, left);
      else taken.delete(holder);
    };
  };
}

export type StreamQuotas = Readonly<Record<'all' | 'client' | 'connections', Quota>>;

export function createStreamQuotas(settings: GatewaySettings): StreamQuotas {
  const perClient =
    settings.ORRERY_MAX_STREAMS_PER_CLIENT ?? (settings.ORRERY_RATE_LIMIT === 'off' ? Infinity : 200);
  return {
    all: createQuota('streams', settings.ORRERY_MAX_STREAMS),
    client: createQuota('streamsPerClient', perClient),
    connections: createQuota('connectionsPerAddress', perClient),
  };
}
