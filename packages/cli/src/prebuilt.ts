import { spawn } from 'node:child_process';
import { hash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Installation } from './installation.ts';

/*
 * A checkout's kit and gateway are a thousand modules, and loading them is most of a start. So its servers load a bundle,
 * as those of an installed package do. Its name comes from its sources, so it cannot be stale. Services run as they are.
 */

const sources = [
  'gateway',
  'packages/postgres',
  'packages/runtime',
  'packages/subgraph',
  'packages/supergraph',
];
const unusedMs = 24 * 60 * 60 * 1000;

function stampOf(root: string): string {
  const files = [...sources.map((name) => `${name}/src`), 'packages/cli/src/build'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, withFileTypes: true }).map(
      ({ parentPath, name }) => `${parentPath}/${name}`,
    ),
  );
  const stamps = [...files, join(root, 'pnpm-lock.yaml')].map((file) => `${file} ${statSync(file).ctimeMs}`);
  return hash('sha1', stamps.join()).slice(0, 16);
}

const folderFor = (root: string): string => join(root, 'node_modules/.cache/orrery', stampOf(root));

const registerIn = (folder: string): string => pathToFileURL(join(folder, 'register.js')).href;

/** A running graph still loads parts of the one that it started with, so the latest few stay. */
function removeOld(cache: string): void {
  const byAge = readdirSync(cache)
    .map((name) => ({ folder: join(cache, name), at: statSync(join(cache, name)).mtimeMs }))
    .toSorted((a, b) => b.at - a.at);
  for (const { folder, at } of byAge.slice(3))
    if (Date.now() - at > unusedMs) rmSync(folder, { recursive: true });
}

const builds = new Map<string, Promise<void>>();

/** If it fails, as in a folder that is read-only, the sources run, and say what is wrong with them. */
async function build(root: string, folder: string): Promise<void> {
  const script = join(root, 'packages/cli/src/build/prebuild.ts');
  await once(spawn(process.execPath, [script, folder], { stdio: 'ignore' }), 'exit');
  try {
    removeOld(dirname(folder));
  } catch {
    // Another start is doing the same.
  }
}

/** The module that has a process load that bundle, which is built if need be. Undefined where there is none to be had. */
export async function prebuiltKit({ root, extension }: Installation): Promise<string | undefined> {
  if (extension !== '.ts') return undefined;
  const folder = folderFor(root);
  if (!existsSync(folder)) {
    if (!builds.has(folder)) builds.set(folder, build(root, folder));
    await builds.get(folder);
    if (!existsSync(folder)) return undefined;
  }
  return registerIn(folder);
}

/** For a server that runs in this process. */
export async function usePrebuiltKit(installation: Installation): Promise<void> {
  const register = await prebuiltKit(installation);
  if (register) await import(register);
}

/** For `orrery up` itself, which builds a missing one while PostgreSQL starts. */
export async function useKitIfPrebuilt({ root, extension }: Installation): Promise<void> {
  const folder = extension === '.ts' && folderFor(root);
  if (folder && existsSync(folder)) await import(registerIn(folder));
}
