import { ApiError } from '@orrery/runtime';

export function nullViolation(coordinate: string): ApiError {
  return new ApiError('INTERNAL_SERVER_ERROR', {
    en: `Cannot return null for non-nullable field ${coordinate}.`,
    fr: `Le champ non nul ${coordinate} ne peut pas valoir null.`,
  });
}

/** It does not quote the value, which may be an inaccessible type or enum value. */
export const invalidValue: ApiError = new ApiError('INTERNAL_SERVER_ERROR', {
  en: 'A subgraph gave a value that does not fit this field.',
  fr: 'Un sous-graphe a fourni une valeur qui ne convient pas à ce champ.',
});

export const hiddenFailure: ApiError = new ApiError('INTERNAL_SERVER_ERROR', {
  en: 'A subgraph could not give something that this field needs.',
  fr: 'Un sous-graphe n’a pas pu fournir un élément dont ce champ a besoin.',
});
