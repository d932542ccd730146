import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/**
 * A schema's file, from the folder of the list. One in an installed package is also looked for as Node would,
 * since in a workspace any install may hoist that package or bring it back.
 */
export function findSchemaFile(directory: string, path: string): string {
  const written = resolve(directory, path);
  const inPackage = /^(?:\.\.?[\\/])*(node_modules[\\/].+)/.exec(path)?.[1];
  if (!inPackage || existsSync(written)) return written;
  for (let folder = resolve(directory); ; folder = dirname(folder)) {
    if (existsSync(join(folder, inPackage))) return join(folder, inPackage);
    if (dirname(folder) === folder) return written;
  }
}
