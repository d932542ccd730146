import type { Message } from '../text/language.ts';
import { ApiError } from './api-error.ts';

const limitNames = {
  bodyBytes: { en: 'body size, in bytes', fr: 'taille du corps, en octets' },
  uploadBytes: { en: 'file size, in bytes', fr: 'taille d’un fichier, en octets' },
  uploads: { en: 'files in a request', fr: 'fichiers d’une requête' },
  batchSize: { en: 'operations in a batch', fr: 'opérations d’un lot' },
  queryLength: { en: 'query length, in characters', fr: 'longueur de la requête, en caractères' },
  tokens: { en: 'tokens', fr: 'lexèmes' },
  depth: { en: 'depth', fr: 'profondeur' },
  aliases: { en: 'aliases', fr: 'alias' },
  selections: { en: 'selections, with fragments expanded', fr: 'sélections, fragments développés' },
  defers: { en: 'deferred fragments', fr: 'fragments différés' },
  repeats: { en: 'repeats of one field', fr: 'répétitions d’un même champ' },
  variableValues: { en: 'values in variables', fr: 'valeurs dans les variables' },
  argumentBytes: {
    en: 'bytes of arguments, counted at each use',
    fr: 'octets d’arguments, comptés à chaque utilisation',
  },
  cost: { en: 'cost', fr: 'coût' },
  planningMs: { en: 'query planning time, in ms', fr: 'durée de planification, en ms' },
  planningMb: { en: 'query planning memory, in MB', fr: 'mémoire de planification, en Mo' },
  responseBytes: { en: 'response size, in bytes', fr: 'taille de la réponse, en octets' },
  errors: { en: 'errors listed', fr: 'erreurs listées' },
} satisfies Record<string, Message>;

export type Limit = keyof typeof limitNames;

/** Where counting stops at the limit, `value` is as far as it got. A `status` refuses the whole request. */
export function limitExceeded(limit: Limit, maximum: number, value: number, status?: number): ApiError {
  const { en, fr } = limitNames[limit];
  return new ApiError(
    'OPERATION_TOO_COMPLEX',
    {
      en: `The operation is past the limit on ${en}: it reaches ${value}, and the maximum is ${maximum}.`,
      fr: `L’opération dépasse la limite « ${fr} » : elle atteint ${value}, pour un maximum de ${maximum}.`,
    },
    { details: { limit, maximum, value }, http: status ? { status } : undefined },
  );
}

/** At most `maximum` errors. If there were more, the last says so. */
export function limitErrors<Item>(errors: readonly Item[], maximum: number): readonly (Item | ApiError)[] {
  if (errors.length <= maximum) return errors;
  return [...errors.slice(0, maximum - 1), limitExceeded('errors', maximum, maximum + 1)];
}
