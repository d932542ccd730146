import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The folder, or the link, that Node would find a package in. */
export function findPackage(name: string, from: string): string | undefined {
  const candidate = join(from, 'node_modules', name);
  if (existsSync(candidate)) return candidate;
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}
