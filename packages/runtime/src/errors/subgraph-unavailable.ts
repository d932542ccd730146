import { ApiError } from './api-error.ts';

export function subgraphUnavailable(name: string, cause?: unknown): ApiError {
  return new ApiError(
    'SUBGRAPH_UNAVAILABLE',
    {
      en: `The ${name} service is unavailable. Try again shortly.`,
      fr: `Le service ${name} est indisponible. Réessayez dans un instant.`,
    },
    { cause },
  );
}

/** For a write that may have been applied, although no answer came back. */
export function outcomeUnknown(name: string, cause?: unknown): ApiError {
  return new ApiError(
    'SUBGRAPH_UNAVAILABLE',
    {
      en: `The ${name} service did not confirm the change, so its outcome is unknown. Check before you repeat it.`,
      fr: `Le service ${name} n’a pas confirmé la modification : son résultat est inconnu. Vérifiez avant de la répéter.`,
    },
    { cause, details: { outcome: 'UNKNOWN' } },
  );
}
