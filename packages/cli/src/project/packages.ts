import { realpathSync } from 'node:fs';
import { Failure } from '@orrery/runtime/failure';
import { findPackage } from './find-package.ts';
import { supportedKysely, usableKysely } from './kysely.ts';
import { readManifest } from './manifest.ts';
import type { Project } from './project.ts';
import { ownServices } from './services.ts';

/** Their objects pass between a service and the kit, and one copy does not recognise another's. */
export const sharedLibraries = ['graphql', 'kysely', 'zod'];

function realPackage(name: string, from: string): string | undefined {
  const found = findPackage(name, from);
  return found && realpathSync(found);
}

/** With two copies, a service would fail later, in ways that do not point to the cause. */
export function requireOneCopyOfEach(project: Project): void {
  const orrery =
    project.kind === 'own' && ownServices(project).length > 0 && realPackage('orrery', project.root);
  if (!orrery) return;
  if (!usableKysely(project.root))
    throw new Failure(
      `This project's services need kysely@"${supportedKysely}". Install it in ${project.root}.`,
    );
  const ranges: Record<string, string> = {
    ...readManifest(orrery).dependencies,
    kysely: `"${supportedKysely}"`,
  };
  const doubled = sharedLibraries.filter(
    (name) => (realPackage(name, project.root) ?? realPackage(name, orrery)) !== realPackage(name, orrery),
  );
  if (doubled.length === 0) return;
  const wanted = doubled.map((name) => `${name}@${ranges[name]}`).join(' ');
  throw new Failure(
    `This project and Orrery have different copies of ${doubled.join(', ')}. Install ${wanted}, and run "npm dedupe", "pnpm dedupe" or "yarn dedupe".`,
  );
}
