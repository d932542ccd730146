import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { cp, mkdir, rm, symlink } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import { findPackage } from '../project/find-package.ts';
import { readManifest } from '../project/manifest.ts';
import type { Project } from '../project/project.ts';

/** Installed packages, hidden files such as `.env` and the data directory, secrets, backups and tarballs. */
const leftOut = /(^|\/)(node_modules|\.[^/]*)$|^infra\/(settings\.env|secrets)$|\.(backup|tgz)$/;

const isInside = (root: string, path: string): boolean =>
  relative(root, path).split(sep)[0] !== '..' && !isAbsolute(relative(root, path));

/** By the place where Node finds each package that production needs, its real folder. With pnpm the two differ. */
function productionPackages(root: string): Map<string, string> {
  const found = new Map<string, string>();
  const folders = new Set([root]);
  for (const folder of folders) {
    const { name, dependencies = {}, optionalDependencies = {}, peerDependencies } = readManifest(folder);
    // Orrery's optional ones are Node and PostgreSQL.
    const optional = { ...(name !== 'orrery' && optionalDependencies), ...peerDependencies };
    for (const needed of Object.keys({ ...dependencies, ...optional })) {
      const place = findPackage(needed, folder);
      if (!place && needed in optional) continue;
      if (!place || !isInside(root, realpathSync(place)))
        throw new Failure(`${needed} is not installed inside ${root}, so it cannot be exported.`);
      found.set(place, realpathSync(place));
      folders.add(realpathSync(place));
    }
  }
  return found;
}

export async function exportProject({ root: given, kind }: Project, folder: string): Promise<void> {
  if (kind !== 'own') throw new Failure('orrery export is for a project that "orrery init" made.');
  const [root, target] = [realpathSync(given), resolve(folder)];
  if (existsSync(target)) throw new Failure(`${target} already exists.`);
  if (!readManifest(root).dependencies?.orrery)
    throw new Failure('Production needs orrery among the "dependencies" in package.json.');
  const packages = productionPackages(root);
  const copyOf = (path: string): string => join(target, relative(root, path));
  const isWanted = (path: string): boolean => !leftOut.test(relative(root, path).replaceAll(sep, '/'));

  try {
    for (const path of readdirSync(root).map((name) => join(root, name)))
      await cp(path, copyOf(path), { recursive: true, verbatimSymlinks: true, filter: isWanted });
    for (const real of new Set(packages.values()))
      await cp(real, copyOf(real), { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
    for (const [place, real] of packages) {
      if (place === real) continue;
      await mkdir(dirname(copyOf(place)), { recursive: true });
      await symlink(relative(dirname(place), real), copyOf(place), 'junction');
    }
  } catch (error) {
    await rm(target, { recursive: true, force: true });
    throw error;
  }
  console.log(`Exported the project and ${new Set(packages.values()).size} packages to ${target}`);
}
