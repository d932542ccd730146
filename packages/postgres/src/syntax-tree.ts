/** The values of a key, at any depth of a syntax tree. */
export function* findAll(tree: unknown, key: string | RegExp): Generator {
  if (typeof tree !== 'object' || tree === null) return;
  for (const [name, value] of Object.entries(tree)) {
    if (typeof key === 'string' ? name === key : key.test(name)) yield value;
    yield* findAll(value, key);
  }
}

/** The parts of a dotted name. */
export const namesIn = (tree: unknown): string[] =>
  [...findAll(tree, 'sval')].filter((each) => typeof each === 'string');

/** The last part of a dotted name. */
export const nameIn = (tree: unknown): string => String(namesIn(tree).at(-1));
