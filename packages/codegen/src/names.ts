/** `page_count` as `pageCount`. */
export const camelCase = (name: string): string =>
  name.replaceAll(/(?<=[^_])_+([^_])/gu, (_, next: string) => next.toUpperCase());

/** What GraphQL or the generated types already mean something by. */
const takenNames =
  /^(query|mutation|subscription|string|int|float|boolean|array|record|promise|partial|pick|omit|maybe|scalar|resolver|exact|context)$/;

/** What `orrery new` calls one of a service's things. Good enough for a start: the team renames what comes out wrong. */
export function singular(word: string): string {
  const one = word
    .replace(/ies$/, 'y')
    .replace(/(ss|x|ch|sh)es$/, '$1')
    .replace(/(?<![su])s$/, '');
  if (takenNames.test(one)) return `${one}-item`;
  return one === word || one === '' ? `${word}-item` : one;
}

const letters = (name: string): string => name.toLowerCase().replaceAll(/[-_]/g, '');

/** Whether a type such as `BookReview` is named after a table: `book_reviews` or `book_review`. */
export function isNamedAfter(type: string, table: string): boolean {
  const one = letters(type);
  const plurals = [`${one}s`, `${one}es`, one.replace(/y$/, 'ies'), one.replace(/person$/, 'people')];
  return [one, ...plurals].includes(letters(table)) || one === letters(singular(table));
}

export const propertyKey = (name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);

export const unionOf = (names: readonly string[]): string => names.map((name) => `'${name}'`).join(' | ');
