import { fault } from '@orrery/runtime';
import { z } from 'zod';

export function between(min: number, max: number): z.ZodNumber {
  return z
    .number()
    .refine(
      (value) => value >= min && value <= max,
      fault({ en: `Must be from ${min} to ${max}.`, fr: `Doit être compris entre ${min} et ${max}.` }),
    );
}

export function atLeast(min: number): z.ZodNumber {
  return z
    .number()
    .refine(
      (value) => value >= min,
      fault({ en: `Must be ${min} or more.`, fr: `Doit valoir au moins ${min}.` }),
    );
}

/** A list of at most `max` items. A longer one is refused before its items are looked at. */
export function listOf<Item>(item: z.ZodType<Item>, max: number): z.ZodType<Item[], unknown[]> {
  return z
    .array(z.unknown())
    .refine(
      (items) => items.length <= max,
      fault({ en: `Must have at most ${max} items.`, fr: `Doit compter au plus ${max} éléments.` }),
    )
    .pipe(z.array(item));
}

/** An input for which null and omitted mean the same. */
export function optional<Value>(schema: z.ZodType<Value>): z.ZodOptional<z.ZodType<Value | undefined>> {
  return schema
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();
}
