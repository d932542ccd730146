import { z } from 'zod';
import { Failure, reasonOf } from '../failures/failure.ts';
import { readTextFile } from '../text/files.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Environment variables by name. */
export type SettingsShape = Record<string, z.ZodType>;
export type Settings<Shape extends SettingsShape> = z.output<z.ZodObject<Shape>>;

/** `settingName('star-charts', 'URL')` is `STAR_CHARTS_URL`. */
export function settingName(service: string, suffix: string): string {
  return `${service.toUpperCase().replaceAll(/[^A-Z0-9]/g, '_')}_${suffix}`;
}

/**
 * Checks every setting and names all the wrong ones at once, never their values, which may be secret.
 * An empty variable counts as unset, and `NAME_FILE` names a file that holds the value.
 */
export function readSettings<Shape extends SettingsShape>(shape: Shape, env: Environment): Settings<Shape> {
  const problems = new Map<string, string>();
  const given: Record<string, string | undefined> = {};
  for (const name of Object.keys(shape)) {
    const file = env[`${name}_FILE`];
    try {
      given[name] = (env[name] || (file && readTextFile(file)))?.trim() || undefined;
    } catch (error) {
      problems.set(name, `${name}_FILE: ${reasonOf(error).replace(/\.$/, '')}`);
    }
  }
  // Compiling a parser does not pay for one use.
  const result = z.object(shape).safeParse(given, { jitless: true });
  for (const { path, message } of result.error?.issues ?? []) {
    const name = String(path[0]);
    if (!problems.has(name))
      problems.set(name, `${name} ${given[name] === undefined ? 'is not set' : message}`);
  }
  if (result.success && problems.size === 0) return result.data;
  throw new Failure(`Wrong settings: ${[...problems.values()].join('; ')}.`);
}

/** The kinds of value that a setting can have. */
export const setting = {
  text: (): z.ZodString => z.string(),

  secret: (): z.ZodString => z.string().min(32, 'must have at least 32 characters'),

  integer: (min: number, max = 2 ** 31 - 1): z.ZodType<number, string> =>
    z
      .string()
      .refine(
        (text) => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max,
        `must be a whole number from ${min} to ${max}`,
      )
      .transform(Number),

  /** A whole number, or `off`, which is read as infinity. */
  limit: (min = 1): z.ZodType<number, string> =>
    z
      .string()
      .refine(
        (text) =>
          /^off$/i.test(text) || (/^\d+$/.test(text) && Number(text) >= min && Number(text) < 2 ** 31),
        `must be a whole number from ${min} to ${2 ** 31 - 1}, or off`,
      )
      .transform((text) => (/^off$/i.test(text) ? Infinity : Number(text))),

  fraction: (): z.ZodType<number, string> =>
    z
      .string()
      .refine(
        (text) => /^\d*\.?\d+$/.test(text) && Number(text) <= 1,
        'must be a number from 0 to 1, such as 0.01',
      )
      .transform(Number),

  toggle: (): z.ZodType<boolean, string> => z.stringbool({ error: 'must be on or off' }),

  choice: <const Choice extends string>(...choices: Choice[]): z.ZodType<Choice> =>
    z.enum(choices, `must be one of ${choices.join(', ')}`),

  url: (...protocols: string[]): z.ZodString =>
    z
      .string()
      .refine(
        (text) => protocols.includes(URL.parse(text)?.protocol.slice(0, -1) ?? ''),
        `must be a URL that starts with ${protocols.map((protocol) => `${protocol}://`).join(' or ')}`,
      ),

  list: (): z.ZodType<string[], string> =>
    z.string().transform((text) => text.split(/[\s,]+/).filter(Boolean)),
};
