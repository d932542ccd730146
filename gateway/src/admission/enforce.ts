import { limitExceeded, type Limit } from '@orrery/runtime';

export function enforce(limit: Limit, maximum: number, value: number): void {
  if (value > maximum)
    throw limitExceeded(limit, maximum, Math.ceil(Math.min(value, Number.MAX_SAFE_INTEGER)));
}
