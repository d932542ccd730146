import { isAbsolute, join, relative, sep } from 'node:path';

export interface Layout {
  /** The project's folder. */
  readonly root: string;
  /** Its workspace's, or the same. Nothing outside it is exported. */
  readonly installRoot: string;
  readonly target: string;
}

export function isInside(folder: string, path: string): boolean {
  return relative(folder, path).split(sep)[0] !== '..' && !isAbsolute(relative(folder, path));
}

/**
 * The project is at the top of an export, wherever it was in its workspace. What it needs of the rest keeps its
 * layout under `.workspace`. Under `node_modules`, Node would not run a sibling package's TypeScript.
 */
export function copyOf({ root, installRoot, target }: Layout, path: string): string {
  return isInside(root, path)
    ? join(target, relative(root, path))
    : join(target, '.workspace', relative(installRoot, path));
}
