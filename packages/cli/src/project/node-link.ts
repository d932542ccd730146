import { lstatSync, readFileSync, readlinkSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installRootOf } from './workspace.ts';

const packagedNode = /\bnode-(bin-)?(darwin|linux|win)-(arm64|x64)[\\/]/;

/** On Windows, a script stands in for the link. */
function targetOf(file: string): string {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (stats?.isSymbolicLink()) return readlinkSync(file);
  return stats?.isFile() && stats.size < 10_000 ? readFileSync(file, 'utf8') : '';
}

/**
 * The packages of Orrery's Node give `os` and `cpu` as text, where Yarn reads only lists. So it installs all of them,
 * and links any one as `node`, after which npx and npm's scripts fail. Orrery finds its Node without that link.
 */
export function unlinkPackagedNode(root: string): void {
  for (const folder of new Set([root, installRootOf(root)]))
    for (const name of ['node', 'node.cmd', 'node.ps1']) {
      const file = join(folder, 'node_modules/.bin', name);
      if (packagedNode.test(targetOf(file))) rmSync(file);
    }
}
