import { ApiError } from '@orrery/subgraph';

export function satelliteNotFound(): ApiError {
  return new ApiError('NOT_FOUND', { en: 'There is no such satellite.', fr: 'Ce satellite n’existe pas.' });
}

export function planetNotFound(id: string): ApiError {
  return new ApiError('NOT_FOUND', {
    en: `There is no planet with the id "${id}".`,
    fr: `Aucune planète n’a l’identifiant « ${id} ».`,
  });
}

export function nameTaken(): ApiError {
  return new ApiError('CONFLICT', {
    en: 'A satellite with this name already exists.',
    fr: 'Un satellite porte déjà ce nom.',
  });
}
