import { ApiError } from '@orrery/subgraph';

export function commentNotFound(): ApiError {
  return new ApiError('NOT_FOUND', { en: 'There is no such comment.', fr: 'Ce commentaire n’existe pas.' });
}

export function articleNotFound(): ApiError {
  return new ApiError('NOT_FOUND', {
    en: 'There is no such public article.',
    fr: 'Cet article n’existe pas ou n’est pas public.',
  });
}
