import { ApiError, badInput } from '@orrery/subgraph';

export function userNotFound(): ApiError {
  return new ApiError('NOT_FOUND', { en: 'There is no such user.', fr: 'Cet utilisateur n’existe pas.' });
}

export function sessionNotFound(): ApiError {
  return new ApiError('NOT_FOUND', { en: 'You have no such session.', fr: 'Vous n’avez pas cette session.' });
}

export function usernameTaken(): ApiError {
  return new ApiError(
    'CONFLICT',
    {
      en: 'This username is taken.',
      fr: 'Ce nom d’utilisateur est déjà pris.',
    },
    { details: { field: 'username' } },
  );
}

export function emailTaken(): ApiError {
  return new ApiError(
    'CONFLICT',
    {
      en: 'Another account has this email address.',
      fr: 'Un autre compte utilise cette adresse e-mail.',
    },
    { details: { field: 'email' } },
  );
}

export function lastAdmin(): ApiError {
  return new ApiError('CONFLICT', {
    en: 'This is the last administrator. Appoint another one first.',
    fr: 'C’est le dernier administrateur. Nommez-en d’abord un autre.',
  });
}

export function noLongerAdmin(): ApiError {
  return new ApiError('FORBIDDEN', {
    en: 'You are no longer an administrator.',
    fr: 'Vous n’êtes plus administrateur.',
  });
}

export function wrongCredentials(): ApiError {
  return new ApiError('UNAUTHENTICATED', {
    en: 'The username or the password is wrong.',
    fr: 'Le nom d’utilisateur ou le mot de passe est incorrect.',
  });
}

export function wrongCurrentPassword(): ApiError {
  const message = { en: 'Is not the current password.', fr: 'N’est pas le mot de passe actuel.' };
  return badInput([{ path: ['currentPassword'], message }]);
}

export function missingCurrentPassword(): ApiError {
  const message = { en: 'Is needed for this change.', fr: 'Est nécessaire pour cette modification.' };
  return badInput([{ path: ['currentPassword'], message }]);
}

export function sessionEnded(): ApiError {
  return new ApiError('UNAUTHENTICATED', {
    en: 'The session has ended. Sign in again.',
    fr: 'La session est terminée. Reconnectez-vous.',
  });
}

export function tooManySignUps(retryAfter: number): ApiError {
  return new ApiError(
    'RATE_LIMITED',
    {
      en: `Too many sign-ups from this address. Try again in ${retryAfter} s.`,
      fr: `Trop d’inscriptions depuis cette adresse. Réessayez dans ${retryAfter} s.`,
    },
    { details: { retryAfter } },
  );
}

export function tooManyMails(retryAfter: number): ApiError {
  return new ApiError(
    'RATE_LIMITED',
    {
      en: `Too many emails have been asked for. Try again in ${retryAfter} s.`,
      fr: `Trop d’e-mails ont été demandés. Réessayez dans ${retryAfter} s.`,
    },
    { details: { retryAfter } },
  );
}

export function noMail(): ApiError {
  return new ApiError('MAIL_NOT_SET_UP', {
    en: 'This server is not set up to send email.',
    fr: 'Ce serveur n’est pas configuré pour envoyer des e-mails.',
  });
}

export function wrongMailToken(): ApiError {
  const message = {
    en: 'Is wrong, has expired or has been used. Ask for another email.',
    fr: 'Est incorrect, a expiré ou a déjà servi. Demandez un autre e-mail.',
  };
  return badInput([{ path: ['token'], message }]);
}

export function tooManyPasswords(): ApiError {
  return new ApiError(
    'RATE_LIMITED',
    {
      en: 'Too many passwords are waiting to be checked. Try again shortly.',
      fr: 'Trop de mots de passe attendent d’être vérifiés. Réessayez dans un instant.',
    },
    { details: { retryAfter: 1 } },
  );
}

export function tooManyAttempts(retryAfter: number): ApiError {
  return new ApiError(
    'RATE_LIMITED',
    {
      en: `Too many failed attempts. Try again in ${retryAfter} s.`,
      fr: `Trop de tentatives échouées. Réessayez dans ${retryAfter} s.`,
    },
    { details: { retryAfter } },
  );
}

export function roleIsProviders(): ApiError {
  return new ApiError('CONFLICT', {
    en: "This user's role comes from the identity provider. Change it there.",
    fr: 'Le rôle de cet utilisateur vient du fournisseur d’identité. Modifiez-le là-bas.',
  });
}

export function unknownRole(index: number): ApiError {
  const message = { en: "Is not one of this project's roles.", fr: 'N’est pas un rôle de ce projet.' };
  return badInput([{ path: ['roles', index], message }]);
}

export function signedUpWithoutToken(cause: unknown): ApiError {
  return new ApiError(
    'SUBGRAPH_UNAVAILABLE',
    {
      en: 'The account was created, but could not be signed in. Sign in shortly.',
      fr: 'Le compte a été créé, mais la connexion a échoué. Connectez-vous dans un instant.',
    },
    { cause, details: { outcome: 'APPLIED' } },
  );
}
