import { fault } from '@orrery/runtime';
import { z } from 'zod';

/** An id as its column holds it, or undefined for one that no row can have. */
export type ParseId<Id> = (id: unknown) => Id | undefined;

export const parseIntegerId: ParseId<number> = (id) => {
  const digits = typeof id === 'string' || typeof id === 'number' ? String(id) : '';
  return /^[1-9]\d{0,9}$/.test(digits) && Number(digits) < 2 ** 31 ? Number(digits) : undefined;
};

const uuid = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/;

export const parseUuid: ParseId<string> = (id) => {
  if (typeof id !== 'string' || id.length !== 36) return undefined;
  if (uuid.test(id)) return id;
  return uuid.test(id.toLowerCase()) ? id.toLowerCase() : undefined;
};

/** An id that the client chooses for something new. */
export const newUuid: z.ZodType<string, string> = z
  .string()
  .refine((id) => parseUuid(id) !== undefined, fault({ en: 'Must be a UUID.', fr: 'Doit être un UUID.' }))
  .toLowerCase();
