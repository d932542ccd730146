import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** One that cannot be read is left for the process that loads it to explain. */
function sourceOf(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** A module, and those that it imports by a relative path, however indirectly. */
export function moduleFiles(entry: string | undefined): string[] {
  const files = new Set(entry ? [resolve(entry)] : []);
  for (const file of files)
    for (const [, path = ''] of sourceOf(file).matchAll(
      /\b(?:from|import|require)[\s(]*['"](\.\.?\/[^'"\n]+)/g,
    ))
      files.add(resolve(dirname(file), path));
  return [...files];
}
