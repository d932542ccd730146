import { limitExceeded } from '../errors/limit-exceeded.ts';

const [quote, backslash, comma, bracket, brace] = Buffer.from('"\\,[{');

/** Parsing is quick up to this many times the limit, and the count after it is exact. */
const leeway = 10;

/** Refuses JSON that is far past the limit on values, unparsed: 2 MB of `{}` would take over 100 ms. */
export function checkValueCount(json: string, maxValues: number): void {
  const tooMany = maxValues * leeway;
  if (json.length <= tooMany) return;
  let count = 0;
  let inString = false;
  for (let index = 0; index < json.length; index++) {
    const code = json.charCodeAt(index);
    if (code === quote) inString = !inString;
    else if (code === backslash) index++;
    else if (!inString && (code === comma || code === bracket || code === brace) && ++count > tooMany)
      throw limitExceeded('variableValues', maxValues, count, 413);
  }
}
