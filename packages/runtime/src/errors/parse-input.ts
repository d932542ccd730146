import { z } from 'zod';
import type { Wording } from '../text/language.ts';
import { badInput, type FieldError } from './api-error.ts';

const locales = { en: z.locales.en(), fr: z.locales.fr() };

const carried = z.object({ wording: z.union([z.string(), z.record(z.string(), z.string())]) });

/** The second argument of zod's `refine`, for a message in one language or several. */
export function fault(wording: Wording): z.core.$ZodCustomParams {
  return { params: { wording } };
}

function describe(issue: z.core.$ZodRawIssue): Wording {
  const own = carried.safeParse(issue.code === 'custom' && issue.params);
  if (own.success) return own.data.wording;
  if (issue.input === null) return { en: 'Must not be null.', fr: 'Ne doit pas être null.' };
  const standard = (locale: (typeof locales)['en']): string => {
    const text = locale.localeError(issue);
    return `${typeof text === 'string' ? text : text?.message}.`;
  };
  return { en: standard(locales.en), fr: standard(locales.fr) };
}

/** Parses a field's arguments into precise types, or throws BAD_USER_INPUT with every fault. */
export function parseInput<Output>(schema: z.ZodType<Output>, args: unknown): Output {
  // zod's messages are strings, so each carries its translations as JSON until the language is known.
  const result = schema.safeParse(args, { error: (issue) => JSON.stringify({ wording: describe(issue) }) });
  if (result.success) return result.data;
  throw badInput(
    result.error.issues.map(({ path, message }): FieldError => ({
      path: path.filter((step) => typeof step !== 'symbol'),
      message: message.startsWith('{"wording"') ? carried.parse(JSON.parse(message)).wording : message,
    })),
  );
}
