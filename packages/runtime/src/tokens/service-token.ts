import { createHmac, hash, timingSafeEqual } from 'node:crypto';

export const serviceTokenHeader = 'x-orrery-service-token';

/** Shows one subgraph that its caller has the service secret. It is no good at any other, and does not give the secret away. */
export function serviceToken(secret: string, subgraph: string): string {
  return createHmac('sha256', secret).update(subgraph).digest('hex');
}

/** In constant time. */
export function isSecret(given: unknown, secret: string | undefined): boolean {
  if (typeof given !== 'string' || secret === undefined) return false;
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', secret, 'buffer'));
}
