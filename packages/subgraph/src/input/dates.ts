import { fault } from '@orrery/runtime';
import { z } from 'zod';

const isoDate = z.iso.date();
const isoDateTime = z.iso.datetime({ offset: true });

/** The `Date` scalar: a calendar day, which no time zone moves. */
export const date: z.ZodType<string> = z.custom<string>(
  (value) => isoDate.safeParse(value).data?.startsWith('0000') === false,
  {
    ...fault({ en: 'Must be a date such as 1959-09-13.', fr: 'Doit être une date comme 1959-09-13.' }),
    abort: false,
  },
);

/** In UTC and to the microsecond, the form in which the database gives timestamps. */
function toInstant(value: unknown): string | undefined {
  const written = isoDateTime.safeParse(typeof value === 'string' && value.toUpperCase()).data;
  if (written === undefined) return undefined;
  const utc = new Date(written).toISOString();
  const fraction = /\.(\d{1,6})/.exec(written)?.[1] ?? '';
  return /^(?!0000)\d{4}-/.test(utc) ? `${utc.slice(0, 19)}.${fraction.padEnd(6, '0')}Z` : undefined;
}

/** The `DateTime` scalar: RFC 3339, with any offset. */
export const dateTime: z.ZodType<string> = z
  .unknown()
  .transform(toInstant)
  .pipe(
    z.custom<string>(
      (instant) => instant !== undefined,
      fault({
        en: 'Must be a date and time with an offset, such as 1969-07-20T20:17:40Z.',
        fr: 'Doit être une date et une heure avec un décalage, comme 1969-07-20T20:17:40Z.',
      }),
    ),
  );
