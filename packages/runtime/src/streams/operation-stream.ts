import type { FormattedExecutionResult } from 'graphql';
import { decodeJwt } from 'jose';
import { ApiError } from '../errors/api-error.ts';
import { clockSkewMs } from '../tokens/token-source.ts';
import { bearerToken } from '../tokens/verify-token.ts';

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

export function errorsOf(thrown: unknown): readonly unknown[] {
  return thrown instanceof AggregateError ? thrown.errors : [thrown];
}

export const tokenExpired: ApiError = new ApiError(
  'UNAUTHENTICATED',
  {
    en: 'The access token has expired. Subscribe again with a new one.',
    fr: 'Le jeton d’accès a expiré. Réabonnez-vous avec un nouveau jeton.',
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
 * Calls back when a token that is still good expires. It does not verify the token, so it also works for
 * another issuer's: a forged expiry could only end the forger's own streams.
 */
export function whenTokenExpires(
  authorization: string | undefined,
  callback: () => void,
): NodeJS.Timeout | undefined {
  const untilExpiry = authorization ? expiryOf(authorization) - Date.now() : -Infinity;
  // A provider's token is accepted for a moment past its time, and must not then be good for ever.
  const remainingMs = untilExpiry > 0 ? untilExpiry : untilExpiry + clockSkewMs;
  return remainingMs > 0 ? setTimeout(callback, Math.min(remainingMs, 2 ** 31 - 1)) : undefined;
}
