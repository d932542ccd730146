import { ApiError, whyAnonymous, type Caller, type SignedInUser } from '@orrery/runtime';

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
