import { z } from 'zod';
import { fault } from './parse-input.ts';

/** An id as its column holds it, or undefined for one that no row can have. */
export type ParseId<Id> = (id: unknown) => Id | undefined;

export const parseIntegerId: ParseId<number> = (id) => {
  const digits = typeof id === 'string' || typeof id === 'number' ? String(id) : '';
  return /^[1-9]\d{0,9}$/.test(digits) && Number(digits) < 2 ** 31 ? Number(digits) : undefined;
};

export const parseUuid: ParseId<string> = (id) =>
  typeof id === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(id)
    ? id.toLowerCase()
    : undefined;

/** An id that the client chooses for something new. */
export const newUuid: z.ZodType<string, string> = z
  .string()
  .refine((id) => parseUuid(id) !== undefined, fault({ en: 'Must be a UUID.', fr: 'Doit être un UUID.' }))
  .toLowerCase();
