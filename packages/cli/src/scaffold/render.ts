import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readTextFile } from '@orrery/runtime/files';

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Good enough for a start: the team renames what comes out wrong. */
function singular(word: string): string {
  const one = word
    .replace(/ies$/, 'y')
    .replace(/(ss|x|ch|sh)es$/, '$1')
    .replace(/(?<![su])s$/, '');
  return one === word || one === '' ? `${word}-item` : one;
}

/** A service's files by path, from the template, which is about `widgets` that are each a `Widget`. */
export function renderService(templates: string, name: string): Map<string, string> {
  const pascal = (kebab: string): string => kebab.split('-').map(capitalise).join('');
  const camel = (kebab: string): string => kebab.charAt(0) + pascal(kebab).slice(1);
  const words: Record<string, string> = {
    'wid-gets': name,
    wid_gets: name.replaceAll('-', '_'),
    Widgets: pascal(name),
    widgets: camel(name),
    Widget: pascal(singular(name)),
    widget: camel(singular(name)),
  };
  const render = (text: string): string =>
    text.replaceAll(/wid[-_]gets|[Ww]idgets?/g, (word) => words[word] ?? word);
  return new Map(
    readdirSync(templates, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((file) => [
        render(relative(templates, file)).replace(/\.template$/, ''),
        render(readTextFile(file)),
      ]),
  );
}
