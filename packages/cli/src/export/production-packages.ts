import { realpathSync } from 'node:fs';
import { Failure } from '@orrery/runtime/failure';
import { findPackage } from '../project/find-package.ts';
import { readManifest } from '../project/manifest.ts';
import { ownServices } from '../project/services.ts';
import { installRootOf } from '../project/workspace.ts';
import { isInside, type Layout } from './layout.ts';

export interface InstalledPackage {
  /** What it is imported as. */
  readonly name: string;
  /** Where Node finds it. For a workspace's own package, and with pnpm, this is a link to the real folder. */
  readonly place: string;
  readonly real: string;
}

/** What the project depends on in production, directly or not. */
export function productionPackages({ root, installRoot }: Layout): InstalledPackage[] {
  const found = new Map<string, InstalledPackage>();
  // A service that is a package of the workspace has dependencies of its own.
  const members = ownServices({ root })
    .map(({ folder }) => folder)
    .filter((folder) => installRootOf(folder) !== folder);
  const folders = new Set([root, ...members]);
  for (const folder of folders) {
    const { name: dependent, dependencies, optionalDependencies, peerDependencies } = readManifest(folder);
    // Orrery's optional ones are Node and PostgreSQL.
    const optional = { ...(dependent !== 'orrery' && optionalDependencies), ...peerDependencies };
    for (const name of Object.keys({ ...dependencies, ...optional })) {
      const place = findPackage(name, folder);
      if (!place && name in optional) continue;
      if (!place || !isInside(installRoot, place) || !isInside(installRoot, realpathSync(place)))
        throw new Failure(`${name} is not installed inside ${installRoot}, so it cannot be exported.`);
      const real = realpathSync(place);
      found.set(place, { name, place, real });
      folders.add(real);
    }
  }
  return [...found.values()];
}
