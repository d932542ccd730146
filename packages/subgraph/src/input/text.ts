import { fault } from '@orrery/runtime';
import { z } from 'zod';
import { withoutInvisible } from '../text/invisible.ts';
import { isStorable } from '../text/storable.ts';

/** Counts code points, as PostgreSQL does, and only when the length in UTF-16 units leaves it open. */
function fits(value: string, max: number): boolean {
  return value.length <= max || (value.length <= 2 * max && Array.from(value).length <= max);
}

/** Any text of at most `max` characters that the database can hold. */
export function storableText(max: number): z.ZodString {
  return z
    .string()
    .refine(
      (value) => fits(value, max),
      fault({ en: `Must have at most ${max} characters.`, fr: `Doit compter au plus ${max} caractères.` }),
    )
    .refine(
      isStorable,
      fault({
        en: 'Must not contain NUL or a lone surrogate.',
        fr: 'Ne doit contenir ni NUL ni demi-codet isolé.',
      }),
    );
}

/** Text that is stored exactly as sent: not blank, and at most `max` characters. */
export function text(max: number): z.ZodString {
  return storableText(max).refine(
    (value) =>
      value.length > 2 * max || !isStorable(value) || /\P{White_Space}/u.test(withoutInvisible(value)),
    fault({ en: 'Must not be blank.', fr: 'Ne doit pas être vide.' }),
  );
}

/** As `text`, without its outer spaces. */
export function trimmedText(max: number): z.ZodType<string, string> {
  return z.string().trim().pipe(text(max));
}
