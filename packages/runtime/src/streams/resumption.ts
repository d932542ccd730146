import { z } from 'zod';
import { ApiError } from '../errors/api-error.ts';

/** The `extensions` of a subscribe message that say where its stream starts. */
export const resumption = z
  .object({
    /** Start after this event. */
    lastEventId: z.string().nullish().catch('not text'),
    /** Else start this long ago, when the client first asked. */
    sinceMs: z
      .number()
      .min(0)
      .max(365 * 24 * 3_600_000)
      .optional()
      .catch(undefined),
    /** Also send results that have an `eventId` and no data, to say how far a quiet stream has got. */
    checkpoints: z.boolean().catch(false),
    /** Mark as `shared` each result that any other subscriber would have got too. */
    sharing: z.boolean().optional().catch(undefined),
  })
  .catch({ checkpoints: false });

export type Resumption = z.output<typeof resumption>;

const reasons = {
  EVENT_ID_TOO_OLD: {
    en: 'The last event id is too old: the events after it are no longer kept. Load the data again and subscribe without it.',
    fr: 'L’identifiant du dernier événement est trop ancien : la suite n’est plus conservée. Rechargez les données et abonnez-vous sans lui.',
  },
  EVENT_ID_UNKNOWN: {
    en: 'This subscription cannot resume from that last event id. Load the data again and subscribe without it.',
    fr: 'Cet abonnement ne peut pas reprendre à cet identifiant. Rechargez les données et abonnez-vous sans lui.',
  },
};

export function cannotResume(reason: keyof typeof reasons): ApiError {
  const message = reasons[reason];
  return new ApiError('BAD_USER_INPUT', message, {
    fields: [{ path: ['lastEventId'], message }],
    details: { reason },
  });
}
