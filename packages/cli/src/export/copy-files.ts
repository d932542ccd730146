import { readdirSync } from 'node:fs';
import { cp, mkdir, symlink } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { findPackage } from '../project/find-package.ts';
import { portablePath } from '../project/workspace.ts';
import { copyOf, isInside, type Layout } from './layout.ts';
import type { InstalledPackage } from './production-packages.ts';

/** Installed packages, hidden files such as `.env` and the data directory, secrets, backups and tarballs. */
const leftOut = /(^|\/)(node_modules|\.[^/]*|infra\/(settings\.env|secrets))$|\.(backup|tgz)$/;

/** A folder that the user works in: the project, or another package of its workspace. */
export async function copySources(layout: Layout, folder: string): Promise<void> {
  const filter = (path: string): boolean =>
    path !== layout.target && !leftOut.test(portablePath(folder, path));
  for (const path of readdirSync(folder).map((name) => join(folder, name)))
    await cp(path, copyOf(layout, path), { recursive: true, verbatimSymlinks: true, filter });
}

async function link(path: string, folder: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await symlink(relative(dirname(path), folder), path, 'junction');
}

/** Each package is found from the same places as before, and there is still one copy of it. */
export async function copyPackages(layout: Layout, packages: readonly InstalledPackage[]): Promise<void> {
  const { root, installRoot, target } = layout;
  for (const real of new Set(packages.map((each) => each.real))) {
    if (portablePath(installRoot, real).split('/').includes('node_modules'))
      await cp(real, copyOf(layout, real), {
        recursive: true,
        filter: (path) => basename(path) !== 'node_modules',
      });
    else if (real !== root) await copySources(layout, real);
  }
  for (const { name, place, real } of packages) {
    if (place !== real) await link(copyOf(layout, place), copyOf(layout, real));
    const isHoisted = !isInside(root, place) && findPackage(name, root) === place;
    if (isHoisted) await link(join(target, 'node_modules', name), copyOf(layout, real));
  }
}
