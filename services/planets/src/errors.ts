import { ApiError } from '@orrery/subgraph';

export function planetNotFound(): ApiError {
  return new ApiError('NOT_FOUND', { en: 'There is no such planet.', fr: 'Cette planète n’existe pas.' });
}

export function nameTaken(): ApiError {
  return new ApiError('CONFLICT', {
    en: 'A planet with this name already exists.',
    fr: 'Une planète porte déjà ce nom.',
  });
}
