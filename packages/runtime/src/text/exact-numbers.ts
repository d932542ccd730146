/** A JSON number that a double would change, such as a 64-bit id. It is written out again with its digits. */
export class ExactNumber {
  readonly #digits: string;

  constructor(digits: string) {
    this.#digits = digits;
  }

  /** graphql-js serializes its own scalars from this: an ID keeps the digits, and a Float is rounded. */
  valueOf(): string {
    return this.#digits;
  }

  toString(): string {
    return this.#digits;
  }

  toJSON(): unknown {
    return Reflect.get(JSON, 'rawJSON')(this.#digits);
  }
}

/** Whether a number would come out of a double with other digits. `1.0` and `1e3`, as doubles are often written, do not count. */
export function isInexact(digits: string): boolean {
  return /[\d.]{16}|e[+-]?\d{3}|\.\d+0$/i.test(digits) && String(Number(digits)) !== digits;
}

/** For `JSON.parse`. */
export function reviveExact(_: string, value: unknown, context?: { source?: string }): unknown {
  const digits = typeof value === 'number' && context?.source;
  return digits && isInexact(digits) ? new ExactNumber(digits) : value;
}

const longNumber = /[:,[]\s*(-?(?=[\d.]{16}|[\d.]{1,15}[eE][+-]?\d{3}|\d{1,15}\.\d{1,15}0\b)[\d.eE+-]+)/g;

/** A reviver is slow, so it is used only if a quick look finds a number that needs it. */
export function parseExactJson(text: string): unknown {
  for (const [, digits = ''] of text.matchAll(longNumber))
    if (isInexact(digits)) return JSON.parse(text, reviveExact);
  return JSON.parse(text);
}
