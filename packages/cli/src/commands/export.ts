import { existsSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import { copyPackages, copySources } from '../export/copy-files.ts';
import { copyOutsideSchemas } from '../export/outside-schemas.ts';
import { productionPackages } from '../export/production-packages.ts';
import { readManifest } from '../project/manifest.ts';
import type { Project } from '../project/project.ts';
import { installRootOf, refusePlugAndPlay } from '../project/workspace.ts';

export async function exportProject({ root: given, kind }: Project, folder: string): Promise<void> {
  if (kind !== 'own') throw new Failure('orrery export is for a project that "orrery init" made.');
  const [root, target] = [realpathSync(given), resolve(folder)];
  refusePlugAndPlay(root);
  if (existsSync(target)) throw new Failure(`${target} already exists.`);
  if (!readManifest(root).dependencies?.orrery)
    throw new Failure('Production needs orrery among the "dependencies" in package.json.');
  const layout = { root, installRoot: installRootOf(root), target };
  const packages = productionPackages(layout);

  try {
    await copySources(layout, root);
    await copyPackages(layout, packages);
    await copyOutsideSchemas(layout);
  } catch (error) {
    await rm(target, { recursive: true, force: true });
    throw error;
  }
  const count = new Set(packages.map(({ real }) => real)).size;
  console.log(`Exported the project and ${count} packages to ${target}`);
}
