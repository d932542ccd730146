import { ApiError } from '../errors/api-error.ts';
import type { Anonymous, Caller } from './caller.ts';

// Made once, since one response can have thousands.
const refusals: Record<Anonymous['token'], ApiError> = {
  missing: new ApiError('UNAUTHENTICATED', { en: 'Sign in first.', fr: 'Connectez-vous d’abord.' }),
  invalid: new ApiError('UNAUTHENTICATED', {
    en: 'The access token is not valid. Sign in again.',
    fr: 'Le jeton d’accès n’est pas valide. Reconnectez-vous.',
  }),
  expired: new ApiError('UNAUTHENTICATED', {
    en: 'The access token has expired. Refresh the session or sign in again.',
    fr: 'Le jeton d’accès a expiré. Renouvelez la session ou reconnectez-vous.',
  }),
  revoked: new ApiError('UNAUTHENTICATED', {
    en: 'The session has ended. Sign in again.',
    fr: 'La session est terminée. Reconnectez-vous.',
  }),
  unverifiable: new ApiError('SUBGRAPH_UNAVAILABLE', {
    en: 'The access token cannot be checked yet, because the signing keys are unavailable. Try again shortly.',
    fr: 'Le jeton d’accès ne peut pas encore être vérifié, car les clés de signature sont indisponibles. Réessayez dans un instant.',
  }),
};

const lacksScope = new ApiError('FORBIDDEN', {
  en: 'The access token lacks a scope that this needs.',
  fr: 'Il manque au jeton d’accès une portée que cela exige.',
});

const notGranted = new ApiError('FORBIDDEN', {
  en: 'This needs a policy that has not been granted.',
  fr: 'Cela exige une politique qui n’a pas été accordée.',
});

export function whyAnonymous({ token }: Anonymous): ApiError {
  return refusals[token];
}

export const accessDirectives = ['authenticated', 'requiresScopes', 'policy'] as const;

/** One use of one of Federation's access directives. */
export interface Requirement {
  readonly directive: (typeof accessDirectives)[number];
  /** Scopes or policies: all those of one inner list are needed. */
  readonly anyOf: readonly (readonly string[])[];
}

const asList = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : [value]);

/** From a directive's arguments, in which GraphQL lets one value stand for a list of one. */
export function requirementOf(
  directive: Requirement['directive'],
  { scopes, policies }: Readonly<Record<string, unknown>>,
): Requirement {
  return { directive, anyOf: asList(scopes ?? policies ?? []).map((all) => asList(all).map(String)) };
}

/** Undefined if the caller meets the requirement. `granted` are the policies that were decided for them. */
export function refusalOf(
  caller: Caller,
  { directive, anyOf }: Requirement,
  granted: readonly string[] = [],
): ApiError | undefined {
  if (
    directive === 'policy' &&
    anyOf.some((all) => all.length > 0 && all.every((policy) => granted.includes(policy)))
  )
    return undefined;
  if (!caller.signedIn) return whyAnonymous(caller);
  if (directive === 'authenticated') return undefined;
  if (directive === 'policy') return notGranted;
  return anyOf.some((all) => all.every((scope) => caller.scopes?.includes(scope))) ? undefined : lacksScope;
}
