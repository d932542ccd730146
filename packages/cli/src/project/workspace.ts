import { existsSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { parse } from 'yaml';
import { z } from 'zod';
import { manifestFile, readManifest } from './manifest.ts';

const patterns = z.array(z.string());
const Members = z.union([patterns, z.object({ packages: patterns.nullish() })]).nullish();

/** The patterns of the packages that a folder is the workspace of. pnpm has a file of its own for them. */
function memberPatterns(folder: string): string[] {
  const pnpmFile = join(folder, 'pnpm-workspace.yaml');
  const inManifest = readManifest(folder).workspaces;
  const read = (file: string, value: () => unknown): string[] => {
    try {
      const { data, success } = Members.safeParse(value());
      if (!success) throw new Error("the workspace's packages must be a list of patterns");
      return Array.isArray(data) ? data : (data?.packages ?? []);
    } catch (error) {
      throw new Failure(`${file} is wrong: ${reasonOf(error)}`);
    }
  };
  return existsSync(pnpmFile)
    ? read(pnpmFile, () => parse(readTextFile(pnpmFile)))
    : read(manifestFile(folder), () => inManifest);
}

/** A path from one folder to another, as package managers, Docker and YAML files write it. */
export function portablePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

function isMember(workspace: string, folder: string): boolean {
  const manifest = `${portablePath(workspace, folder)}/package.json`;
  const matches = (pattern: string): boolean =>
    posix.matchesGlob(manifest, posix.join(pattern, 'package.json'));
  const all = memberPatterns(workspace);
  return (
    all.some((pattern) => !pattern.startsWith('!') && matches(pattern)) &&
    !all.some((pattern) => pattern.startsWith('!') && matches(pattern.slice(1)))
  );
}

/** Where a package's lockfile and hoisted dependencies are: the root of its workspace, or else its own folder. */
export function installRootOf(folder: string): string {
  for (let above = folder; above !== dirname(above);) {
    above = dirname(above);
    // Yarn's workspaces may be nested.
    if (isMember(above, folder)) return installRootOf(above);
  }
  return folder;
}

/** Services, their schemas and the export all need packages to be folders. */
export function refusePlugAndPlay(folder: string): void {
  const root = installRootOf(folder);
  if (!process.versions.pnp && !existsSync(join(root, '.pnp.cjs'))) return;
  throw new Failure(
    `Orrery does not work with Yarn's Plug'n'Play. Put "nodeLinker: node-modules" in ${join(root, '.yarnrc.yml')}, and run "yarn install".`,
  );
}
