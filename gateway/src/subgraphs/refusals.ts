import { ApiError } from '@orrery/runtime';

const tooLarge = ['BAD_REQUEST', 'found the request too large', 'a trouvé la requête trop grande'] as const;

const byStatus = new Map<number, readonly [ApiError['code'], string, string]>([
  [401, ['UNAUTHENTICATED', 'does not accept your credentials', 'n’accepte pas vos identifiants']],
  [403, ['FORBIDDEN', 'refused the request', 'a refusé la requête']],
  [429, ['RATE_LIMITED', 'has had too many requests', 'a reçu trop de requêtes']],
  [413, tooLarge],
  [431, tooLarge],
]);

function secondsUntil(retryAfter: string | undefined): number {
  const seconds = /^\d+$/.test(retryAfter ?? '')
    ? Number(retryAfter)
    : (Date.parse(retryAfter ?? '') - Date.now()) / 1000;
  return Math.max(Math.ceil(seconds) || 1, 1);
}

/** The error for a status with which a subgraph turns one caller down. Nothing has run, and it is no outage. */
export function refusalBy(subgraph: string, status: number, retryAfter?: string): ApiError | undefined {
  const [code, en, fr] = byStatus.get(status) ?? [];
  const text = { en: `The ${subgraph} service ${en}.`, fr: `Le service ${subgraph} ${fr}.` };
  return (
    code &&
    new ApiError(code, text, {
      details: status === 429 ? { retryAfter: secondsUntil(retryAfter) } : undefined,
    })
  );
}
