import { ApiError, type Anonymous, type Caller, type SignedInUser } from '@orrery/runtime';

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
  unverifiable: new ApiError('SUBGRAPH_UNAVAILABLE', {
    en: 'The access token cannot be checked yet, because the signing keys are unavailable. Try again shortly.',
    fr: 'Le jeton d’accès ne peut pas encore être vérifié, car les clés de signature sont indisponibles. Réessayez dans un instant.',
  }),
};

export function whyAnonymous({ token }: Anonymous): ApiError {
  return refusals[token];
}

/** The signed-in user, or the error that says why there is none. */
export function requireUser(caller: Caller): SignedInUser {
  if (caller.signedIn) return caller;
  throw whyAnonymous(caller);
}

export function isAdmin(caller: Caller): boolean {
  return caller.signedIn && caller.role === 'ADMIN';
}

/** For a token that is still valid, although its account has been deleted. */
export function accountGone(): ApiError {
  return new ApiError('UNAUTHENTICATED', {
    en: 'This account no longer exists.',
    fr: 'Ce compte n’existe plus.',
  });
}
