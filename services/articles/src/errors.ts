import { ApiError } from '@orrery/subgraph';

export function articleNotFound(): ApiError {
  return new ApiError('NOT_FOUND', { en: 'There is no such article.', fr: 'Cet article n’existe pas.' });
}

export function planetNotFound(id: string): ApiError {
  return new ApiError('NOT_FOUND', {
    en: `The planet "${id}" does not exist.`,
    fr: `La planète « ${id} » n’existe pas.`,
  });
}

export function satelliteNotFound(id: string): ApiError {
  return new ApiError('NOT_FOUND', {
    en: `The satellite "${id}" does not exist.`,
    fr: `Le satellite « ${id} » n’existe pas.`,
  });
}

export function staleVersion(version: number): ApiError {
  return new ApiError(
    'CONFLICT',
    {
      en: `The article has changed, and is now at version ${version}. Load it again.`,
      fr: `L’article a été modifié et en est à la version ${version}. Rechargez-le.`,
    },
    { details: { version } },
  );
}

export function alreadyPublic(): ApiError {
  return new ApiError('CONFLICT', {
    en: 'The article is already public, so it cannot be scheduled.',
    fr: 'L’article est déjà public : il ne peut plus être programmé.',
  });
}
