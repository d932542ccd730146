import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');
export const read = (path) => readFileSync(join(root, path), 'utf8');
export const find = (patterns) => globSync(patterns, { cwd: root }).toSorted();

export const sourceFiles = find('{gateway,packages/*,services/*}/src/**/*.ts').filter(
  (file) => !/^packages.testing|generated/.test(file),
);

/** A page's fenced blocks. */
export const blocksOf = (page) =>
  Array.from(read(page).matchAll(/^```(\w*)\n(.*?)^```/gms), ([, language, code]) => ({ language, code }));
