import type { FormattedExecutionResult } from 'graphql';
import { decodeJwt } from 'jose';
import { ApiError } from '../errors/api-error.ts';
import { clockSkewMs } from '../tokens/token-source.ts';
import { bearerToken, type WatchToken } from '../tokens/verify-token.ts';

export interface StreamRequest {
  readonly query: string;
  /** Names a trusted document, in the place of a query. */
  readonly documentId?: string | undefined;
  readonly operationName?: string | null;
  readonly variables?: Record<string, unknown> | null;
  readonly extensions?: Record<string, unknown> | null;
}

/**
 * Runs one operation and gives its results. It throws to end the stream with an error, or an
 * `AggregateError` for several, and it stops waiting as soon as the signal aborts.
 */
export type Operate = (
  request: StreamRequest,
  signal: AbortSignal,
) => AsyncGenerator<FormattedExecutionResult>;

export const tokenExpired: ApiError = new ApiError(
  'UNAUTHENTICATED',
  {
    en: 'The access token has expired or been withdrawn. Subscribe again with a new one.',
    fr: 'Le jeton d’accès a expiré ou a été retiré. Réabonnez-vous avec un nouveau jeton.',
  },
  { details: { reason: 'TOKEN_EXPIRED' } },
);

function expiryOf(authorization: string | undefined): number {
  try {
    return (decodeJwt(bearerToken(authorization) ?? '').exp ?? 0) * 1000;
  } catch {
    return 0;
  }
}

/**
 * Calls back when a token that is still good expires, is revoked or loses a right. The expiry is not verified, so it
 * also works for another issuer's token: a forged one could only end the forger's own streams.
 */
export async function whenTokenEnds(
  authorization: string | undefined,
  watchToken: WatchToken | undefined,
  callback: () => void,
): Promise<Disposable> {
  const held = new DisposableStack();
  const untilExpiry = authorization ? expiryOf(authorization) - Date.now() : -Infinity;
  // A provider's token is accepted for a moment past its time, and must not then be good for ever.
  const remainingMs = untilExpiry > 0 ? untilExpiry : untilExpiry + clockSkewMs;
  if (remainingMs > 0) held.adopt(setTimeout(callback, Math.min(remainingMs, 2 ** 31 - 1)), clearTimeout);
  held.use(await watchToken?.(bearerToken(authorization), callback));
  return held;
}
